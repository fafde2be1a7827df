// A file without arrows or bars, where each head stands alone at the margin above its indented alternatives.
#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/notation/cfg/layout/other_arrows.hpp"
#include "grammar_core/notation/cfg/layout/passages.hpp"
#include "grammar_core/notation/cfg/layout/would_be_rules.hpp"
#include "grammar_core/text/quoting.hpp"

namespace cfg {
namespace {

bool is_only_bars(const Line& line) { return line.content() == "|" || line.content() == "||"; }

/// The arrow may be on the line below the head.
bool starts_with_arrow(const Line& line) {
    const OtherArrow* other = other_arrow_at(line.content());
    return line.tokens.size() > 1 &&
           (line.starts_with(TokenKind::arrow) || (other != nullptr && other->strength == Strength::clear));
}

bool has_other_layout(const Line& line) {
    const bool is_rule = line.arrow == 1 && line.has_arrow() && (line.tokens[0].begin == 0 || !line.arrow_is_colon());
    return is_rule || (line.has_bar() && !is_only_bars(line));
}

struct IndentedLine {
    std::uint32_t head;
    std::uint32_t line;
};

/// Nothing unless nearly all the text has that layout.
std::vector<IndentedLine> find_alternatives(const Source& source) {
    std::vector<IndentedLine> found;
    std::uint32_t head = none;
    std::size_t heads = 0;
    std::size_t other_lines = 0;
    std::size_t arrows_below = 0;
    for (const std::uint32_t number : source.lines()) {
        const Line& line = source.line(number);
        if (line.tokens.empty() || line.starts_with(TokenKind::directive)) {
            continue;
        }
        if (has_other_layout(line)) {
            return {};
        }
        if (line.tokens[0].begin == 0) {
            head = name_size(line.content()) == line.content().size() ? number : none;
            other_lines += static_cast<std::size_t>(head == none);
        } else if (head != none) {
            if (found.empty() || found.back().head != head) {
                ++heads;
                arrows_below += static_cast<std::size_t>(starts_with_arrow(line));
            }
            found.push_back({head, number});
        }
    }
    return heads > 1 + 4 * other_lines && 2 * arrows_below < heads ? found : std::vector<IndentedLine>();
}

} // namespace

void mark_indented_alternatives(Markup& markup) {
    const Source& source = markup.source;
    Dialect& dialect = markup.dialect;
    WouldBeRules rules;
    const std::vector<IndentedLine> alternatives =
        dialect.arrow.is_pinned() ? std::vector<IndentedLine>() : find_alternatives(source);
    for (const auto [head, line] : alternatives) {
        const Position end = content_of(source, head).end;
        rules.push_back({{end, end}, source.line(head).content(), source.line(line).content()});
    }
    if (rules.empty() || !heads_are_used(rules)) {
        return;
    }
    Guess guess{.kind = GuessKind::no_arrows,
                .range = content_of(source, alternatives[0].head),
                .subject = std::string(rules[0].head),
                .is_likely = false};
    Marks marks;
    for (const std::uint32_t index : indices(alternatives)) {
        const Range body = content_of(source, alternatives[index].line);
        const Range start = {body.begin, body.begin};
        if (index == 0 || alternatives[index - 1].head != alternatives[index].head) {
            marks.push_back({MarkKind::arrow, rules[index].arrow});
            marks.push_back({MarkKind::continuation, range_on(body.begin.line, 0, 0)});
            guess.confirmation.push_back({rules[index].arrow, " ->"});
        } else {
            marks.push_back({MarkKind::bar, start});
            guess.confirmation.push_back({start, "| "});
        }
        if (is_only_bars(source.line(body.begin.line))) {
            marks.push_back({MarkKind::literal, body});
            guess.confirmation.push_back({body, quote(rules[index].body)});
        }
    }
    dialect.arrow.take(" ", clues_of(marks));
    markup.guesses.push_back(std::move(guess));
    markup.decide(dialect.line_breaks_are_bars, std::move(marks));
}

} // namespace cfg
