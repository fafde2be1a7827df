// Other signs between alternatives: `S → aSb + ε`, `S → aS / b`, `S → aS, b`, and mere spaces.
#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>
#include <span>

namespace cfg {
namespace {

/// The bodies, cut at one sign.
class Cutting {
public:
    Cutting(Markup& markup, std::string_view sign) : may_end_empty_(sign == "/" || !is_ascii(sign)) {
        for (const Indices rule : markup.rules_with(sign)) {
            head_ = markup.head(rule);
            for (const BodyToken& token : markup.body(rule)) {
                add(token, sign);
            }
            end_part(false);
        }
    }

    Marks bars;
    bool has_epsilon_part = false;
    /// A part is empty or is the head itself, as in `E → E + T`.
    bool has_absurd_part = false;
    std::size_t most_parts = 0;

private:
    void add(const BodyToken& token, std::string_view sign) {
        if (token.ends_alternative() || token.kind == TokenKind::semicolon) {
            end_part(false);
            return;
        }
        std::size_t at = 0;
        for (std::size_t found = token.kind == TokenKind::text ? token.text.find(sign) : std::string_view::npos;
             found != std::string_view::npos; found = token.text.find(sign, at)) {
            part_ += token.text.substr(at, found - at);
            at = found + sign.size();
            bars.push_back({MarkKind::bar, token.part(found, at)});
            end_part(true);
        }
        part_.append(token.text.substr(at)).append(" ");
    }

    void end_part(bool at_sign) {
        if (at_sign || parts_ > 0) {
            const std::string_view part = trim(part_);
            const auto count = [&](char c) { return std::count(part.begin(), part.end(), c); };
            has_epsilon_part = has_epsilon_part || is_epsilon_name(part);
            const bool is_missing = part.empty() && (at_sign || !may_end_empty_);
            has_absurd_part =
                has_absurd_part || is_missing || part == head_ || count('(') != count(')') || count('{') != count('}');
            most_parts = std::max(most_parts, ++parts_);
        }
        parts_ = at_sign ? parts_ : 0;
        part_.clear();
    }

    /// The last part can be a comment, as in `S → a / /* empty */`.
    bool may_end_empty_;
    std::string head_;
    std::string part_;
    std::size_t parts_ = 0;
};

void take_bar(Markup& markup, const std::string& sign, Marks bars, bool is_evident) {
    markup.dialect.bar.take(sign, clues_of(bars));
    if (!is_evident) {
        markup.guesses.push_back({.kind = GuessKind::taken_as_bar,
                                  .range = bars[0].range,
                                  .subject = sign,
                                  .directive_to_switch = "%terminals " + sign,
                                  .is_likely = false,
                                  .confirmation = replacing(bars, "|")});
    }
    markup.apply(std::move(bars));
}

/// What other keyboards give for a bar. Beside real bars, one may have been chosen to be a terminal.
bool mark_lookalike_bars(Markup& markup) {
    std::string beyond_ascii;
    for (const std::uint32_t number : markup.has_bare("│") ? markup.source.lines() : Indices()) {
        // One bit stands for all the signs outside ASCII.
        beyond_ascii += markup.source.line(number).has_bare("│") ? markup.source.line(number).content() : "";
    }
    for (const std::string sign : {"│", "┃", "丨", "¦", "ǀ"}) {
        if (beyond_ascii.find(sign) == std::string::npos) {
            continue;
        }
        Cutting cutting(markup, sign);
        if (cutting.bars.empty() || markup.is_terminal(sign) ||
            (cutting.has_absurd_part && !cutting.has_epsilon_part)) {
            continue;
        }
        if (!markup.has_bars()) {
            take_bar(markup, sign, std::move(cutting.bars), true);
            return true;
        }
        markup.guesses.push_back({GuessKind::maybe_bar, cutting.bars[0].range, sign, "", replacing(cutting.bars, "|"),
                                  "", "%terminals " + sign});
    }
    return false;
}

/// Whether some rule uses its own head. Without a choice, that variable would derive no word.
bool has_recursive_rule(Markup& markup, const std::vector<Indices>& rules) {
    for (const Indices rule : rules) {
        const std::string head = markup.head(rule);
        for (const BodyToken& token : markup.body(rule)) {
            if (!head.empty() && (is_letter_name(head) && token.kind == TokenKind::text &&
                                          (token.text.size() < 4 || !is_lower(code_point_at(token.text, 2).value) ||
                                           !is_pronounceable(token.text))
                                      ? token.text.find(head) != std::string_view::npos
                                      : whole_name(token.kind, token.text) == head)) {
                return true;
            }
        }
    }
    return false;
}

void weigh_signs_as_bars(Markup& markup) {
    Decision<std::string>& bar = markup.dialect.bar;
    for (const std::string sign : {"/", "+", ",", ";", "^", "!"}) {
        if (!markup.has_bare(sign) || markup.has_bars() || markup.is_terminal(sign)) {
            continue;
        }
        Cutting cutting(markup, sign);
        if (cutting.bars.empty() || (cutting.has_absurd_part && !cutting.has_epsilon_part)) {
            continue;
        }
        // In EBNF, operators give the choices, and commas join.
        const bool is_quoted = *markup.dialect.quotes_terminals;
        const bool lacks_choice = !markup.has_choice() &&
                                  (sign == "/" || (!is_quoted && (has_recursive_rule(markup, markup.rules_with(sign)) ||
                                                                  (sign == "," && cutting.most_parts > 2))));
        if (cutting.has_epsilon_part || (lacks_choice && *markup.dialect.is_foreign)) {
            take_bar(markup, sign, std::move(cutting.bars), cutting.has_epsilon_part);
            return;
        }
        if (lacks_choice || (sign == "/" && !markup.is_used("*") && !markup.is_used("+"))) {
            bar.doubt(sign, clues_of(cutting.bars));
            markup.guesses.push_back({GuessKind::maybe_bar, cutting.bars[0].range, sign, "",
                                      replacing(cutting.bars, "|"), "", "%terminals " + sign, lacks_choice});
            return;
        }
    }
}

/// `Noun → book flight meal`: the gaps of the rules that are words alone, if three are long and no rule mixes words
/// with variables.
Marks gaps_of_lexicon(Markup& markup) {
    constexpr std::size_t fewest = 3;
    Marks gaps;
    NameTable categories;
    std::size_t long_lists = 0;
    for (const Indices rule : markup.rules()) {
        const std::vector<BodyToken> body = markup.body(rule);
        const auto words = static_cast<std::size_t>(std::count_if(
            body.begin(), body.end(), [&](const BodyToken& token) { return !markup.heads().contains(token.text); }));
        if ((words > 0 && words < body.size()) || rule.size() > 1 ||
            !std::all_of(body.begin(), body.end(), [](const BodyToken& token) {
                return token.kind == TokenKind::text && is_plain_name(token.text);
            })) {
            return {};
        }
        // With a rule for each entry, the words of one rule are a phrase.
        if (words > 0 && categories.contains(markup.head(rule))) {
            return {};
        }
        categories.add(words > 0 ? markup.head(rule) : "");
        long_lists += words >= fewest ? 1U : 0U;
        for (std::size_t index = 1; index < words; ++index) {
            gaps.push_back({MarkKind::bar, {body[index - 1].range.end, body[index].range.begin}});
        }
    }
    return long_lists >= fewest ? gaps : Marks();
}

} // namespace

/// `digit: one of 0 1 2`, as in the standards of C and Java.
void doubt_one_of(Markup& markup) {
    if (*markup.dialect.quotes_terminals) {
        return;
    }
    Guess guess{.kind = GuessKind::maybe_one_of};
    for (const Indices rule : markup.rules()) {
        const Line& line = markup.source.line(rule.front());
        if (line.arrow + 2 >= line.tokens.size() ||
            line.tokens[line.arrow + 1].end != line.tokens[line.arrow + 1].begin + 3) {
            continue;
        }
        const Range words = range_on(rule.front(), line.tokens[line.arrow + 1].begin, line.tokens[line.arrow + 2].end);
        const std::string phrase = markup.source.text_of(words);
        const std::vector<BodyToken> body =
            phrase == "one of" || phrase == "uno de" ? markup.body(rule) : std::vector<BodyToken>();
        if (body.size() < 5 || markup.heads().contains(body[0].text) || markup.is_terminal(body[0].text) ||
            std::any_of(body.begin(), body.end(), [](const BodyToken& token) { return token.ends_alternative(); })) {
            continue;
        }
        guess.range = guess.repair.empty() ? words : guess.range;
        guess.subject = phrase;
        guess.directive_to_confirm = "%terminals " + phrase;
        guess.repair.push_back({{words.begin, body[2].range.begin}, ""});
        for (const BodyToken& token : std::span(body).subspan(3)) {
            guess.repair.push_back({{token.range.begin, token.range.begin}, "| "});
        }
    }
    if (!guess.repair.empty()) {
        markup.guesses.push_back(std::move(guess));
    }
}

void doubt_lexicon(Markup& markup) {
    if (const Marks gaps =
            *markup.dialect.quotes_terminals || markup.has_bars() || markup.declares(DirectiveKind::symbols)
                ? Marks()
                : gaps_of_lexicon(markup);
        !gaps.empty()) {
        markup.guesses.push_back(
            {GuessKind::maybe_lexicon, gaps[0].range, "", "", replacing(gaps, " | "), "", "%symbols words"});
    }
}

void mark_other_bars(Markup& markup) {
    Decision<std::string>& bar = markup.dialect.bar;
    if (bar.is_pinned()) {
        markup.apply(bar->empty() || *bar == " " ? Marks() : Cutting(markup, *bar).bars);
        return;
    }
    if (!mark_lookalike_bars(markup)) {
        weigh_signs_as_bars(markup);
    }
}

/// `S → aSb ab`, in a file where no variable has a choice and symbols are glued.
void mark_spaces_as_bars(Markup& markup) {
    Decision<std::string>& bar = markup.dialect.bar;
    if (bar.is_pinned() ? *bar != " "
                        : *markup.dialect.quotes_terminals || markup.has_choice() || bar.runner_up() ||
                              !std::all_of(markup.heads().begin(), markup.heads().end(), is_letter_name)) {
        return;
    }
    Marks gaps;
    bool glues_a_variable = false;
    for (const Indices rule : markup.rules()) {
        const std::vector<BodyToken> body = markup.body(rule);
        for (const std::uint32_t index : indices(body)) {
            const std::string_view text = body[index].text;
            for (std::size_t at = 0; at < text.size() && body.size() > 1 && !markup.heads().contains(text); ++at) {
                glues_a_variable = glues_a_variable || (markup.heads().contains(text.substr(at, 1)) &&
                                                        (text.size() < 4 || !is_lower(code_point_at(text, 2).value)));
            }
            if (index > 0 && body[index - 1].range.end.line == body[index].range.begin.line &&
                body[index - 1].range.end < body[index].range.begin && body[index].kind == TokenKind::text &&
                body[index - 1].kind == TokenKind::text) {
                gaps.push_back({MarkKind::bar, {body[index - 1].range.end, body[index].range.begin}});
            }
        }
    }
    if (bar.is_pinned()) {
        markup.apply(std::move(gaps));
        return;
    }
    if (gaps.empty() || !glues_a_variable || markup.declares(DirectiveKind::symbols) ||
        (!*markup.dialect.is_foreign && !has_recursive_rule(markup, markup.rules()))) {
        return;
    }
    Guess guess{
        GuessKind::maybe_spaces_are_bars, gaps[0].range, "", "", replacing(gaps, " | "), "", "%symbols letters"};
    if (*markup.dialect.is_foreign) {
        guess = {.kind = GuessKind::spaces_taken_as_bars,
                 .range = guess.range,
                 .repair = replacing(gaps, ""),
                 .is_likely = false,
                 .confirmation = guess.repair};
        bar.take(" ", clues_of(gaps));
        markup.apply(std::move(gaps));
    } else {
        bar.doubt(" ", clues_of(gaps));
    }
    markup.guesses.push_back(std::move(guess));
}

} // namespace cfg
