// Bars that may separate nothing. Other tools allow one before the first alternative or after the last, where it leaves
// an empty one here, and those that have a line for each alternative allow it as a terminal.
#include "grammar_core/notation/cfg/habits/habits.hpp"

namespace cfg {
namespace {

struct OuterBar {
    Range bar{};
    /// Where ε would confirm it.
    Position gap{};
    bool is_below = false;
    bool is_terminated = false;
};

bool is_blank(const WrittenAlternative& alternative) { return !alternative.has_text && !alternative.is_broken; }

std::optional<OuterBar> leading_bar(const Reading& reading, const WrittenRule& rule) {
    if (rule.alternatives.size() < 2 || !is_blank(reading.alternatives[rule.alternatives.front()]) ||
        !reading.alternatives[rule.alternatives.front() + 1].has_text) {
        return std::nullopt;
    }
    for (const std::uint32_t number : Indices(rule.arrow.end.line, rule.range.end.line + 1)) {
        const Line& line = reading.source.line(number);
        for (const Token& token : line.tokens) {
            if (const Range bar = range_on(number, token.begin, token.end);
                token.kind == TokenKind::bar && rule.arrow.end <= bar.begin) {
                return OuterBar{bar, rule.arrow.end, number > rule.arrow.end.line, rule.is_terminated};
            }
        }
        // A comment there says that the gap is meant.
        if (line.comment < line.text.size() || (!line.marks.empty() && line.marks.back().kind == MarkKind::comment)) {
            break;
        }
    }
    return std::nullopt;
}

std::optional<OuterBar> trailing_bar(const Reading& reading, const WrittenRule& rule) {
    const WrittenAlternative& last = reading.alternatives[rule.alternatives.back()];
    const Line& line = reading.source.line(last.range.end.line);
    if (rule.alternatives.size() < 2 || !is_blank(last) || line.comment < line.text.size() ||
        (!line.marks.empty() && !line.marks.back().gives_token())) {
        return std::nullopt;
    }
    return OuterBar{last.range, last.range.end, last.range.end.line > rule.arrow.end.line, rule.is_terminated};
}

void raise_for_all(GuessKind kind, const std::vector<OuterBar>& bars, bool is_likely, const std::string& epsilon,
                   Doubts& doubts) {
    for (const OuterBar& outer : bars) {
        doubts.raise_once({.kind = kind,
                           .range = outer.bar,
                           .subject = "|",
                           .repair = {{outer.bar, kind == GuessKind::leading_bar ? " " : ""}},
                           .is_likely = is_likely,
                           .confirmation = {{{outer.gap, outer.gap}, " " + epsilon}}});
    }
}

} // namespace

/// Such bars are layout if the file has a sign for ε, or if every rule that could have one does.
void doubt_outer_bars(const Reading& reading, Doubts& doubts) {
    std::vector<OuterBar> leading;
    std::vector<OuterBar> trailing;
    std::size_t with_choice = 0;
    std::size_t starting_below = 0;
    for (const WrittenRule& rule : reading.rules) {
        const std::optional<OuterBar> first = leading_bar(reading, rule);
        const std::optional<OuterBar> last = trailing_bar(reading, rule);
        leading.resize(leading.size() + (first ? 1 : 0), first.value_or(OuterBar()));
        trailing.resize(trailing.size() + (last ? 1 : 0), last.value_or(OuterBar()));
        with_choice += rule.alternatives.size() > 1 ? 1U : 0U;
        starting_below += rule.range.end.line > rule.arrow.end.line && rule.alternatives.size() > 1 ? 1U : 0U;
    }
    const bool has_sign = !reading.epsilons.empty();
    // Not every encoding has ε.
    const std::string epsilon = has_sign ? reading.source.text_of(reading.epsilons[0]) : "%empty";
    const bool is_ebnf = !reading.helpers.empty();
    const bool leads_all = leading.size() > 1 && leading.size() == with_choice;
    std::erase_if(leading, [&](const OuterBar& outer) {
        return !leads_all && !has_sign && !is_ebnf && (!outer.is_below || outer.is_terminated);
    });
    const bool are_below =
        std::all_of(leading.begin(), leading.end(), [](const OuterBar& outer) { return outer.is_below; });
    raise_for_all(GuessKind::leading_bar, leading,
                  has_sign || (are_below && (is_ebnf || 2 * leading.size() > starting_below)), epsilon, doubts);
    if (has_sign || (trailing.size() > 2 && trailing.size() == reading.rules.size())) {
        // On a rule of one line, it is more often an ε that the author left out.
        const bool is_layout = trailing.size() > 2 || std::any_of(trailing.begin(), trailing.end(),
                                                                  [](const OuterBar& outer) { return outer.is_below; });
        raise_for_all(GuessKind::trailing_bar, trailing, is_layout, epsilon, doubts);
    }
}

/// `R → R | R`, among rules that have a line for each alternative.
void doubt_lone_bars(const Reading& reading, Doubts& doubts) {
    constexpr std::size_t fewest_repeated_heads = 3;
    const WrittenRule* with_bar = nullptr;
    std::size_t repeated_heads = 0;
    for (const std::uint32_t index : indices(reading.rules)) {
        const WrittenRule& rule = reading.rules[index];
        if (rule.head == none || (rule.alternatives.size() > 1 && std::exchange(with_bar, &rule) != nullptr)) {
            return;
        }
        repeated_heads += reading.definition_of[rule.head] != index ? 1U : 0U;
    }
    if (with_bar == nullptr || with_bar->alternatives.size() > 2 || repeated_heads < fewest_repeated_heads ||
        *reading.dialect.quotes_terminals || with_bar->range.end.line != with_bar->arrow.end.line) {
        return;
    }
    const WrittenAlternative& left = reading.alternatives[with_bar->alternatives.front()];
    const WrittenAlternative& right = reading.alternatives[with_bar->alternatives.back()];
    const Body head = {Symbol::variable(with_bar->head)};
    const Range gap = {left.range.end, right.range.begin};
    if ((reading.symbols_of(left.symbols) == head || reading.symbols_of(right.symbols) == head) && left.has_text &&
        right.has_text) {
        const std::string start = reading.source.text_of({with_bar->head_range.begin, left.range.begin});
        doubts.raise({.kind = GuessKind::bar_among_single_rules,
                      .range = gap,
                      .subject = "|",
                      .repair = {{gap, " '|' "}},
                      .confirmation = {{gap, std::string(reading.source.line_ending()) + start}}});
    }
}

} // namespace cfg
