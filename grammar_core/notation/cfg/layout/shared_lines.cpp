// Several rules on one line: `S → aT, T → b`.
#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/text/unicode.hpp"

namespace cfg {
namespace {

/// The comma or semicolon that ends just before this offset, spaces aside.
std::optional<std::pair<std::size_t, std::size_t>> separator_before(std::string_view text, std::size_t at,
                                                                    bool may_be_spaces) {
    const std::size_t end = text.substr(0, at).find_last_not_of(" \t") + 1;
    for (const std::string_view sign : {",", ";", "，", "；"}) {
        if (text.substr(0, end).ends_with(sign)) {
            return std::pair(end - sign.size(), end);
        }
    }
    return may_be_spaces && end < at && !text.substr(0, end).ends_with('|') && is_upper(code_point_at(text, at).value)
               ? std::optional(std::pair(end, at))
               : std::nullopt;
}

/// In `S->aT T->b`, a space is enough to end a rule.
bool has_tight_arrow(const Line& line) {
    return line.arrow == 1 && line.tokens.size() > 2 && line.tokens[0].end == line.tokens[1].begin &&
           line.tokens[1].end == line.tokens[2].begin;
}

/// Grammars often have `:` and `=` as terminals, in lists such as `x : T, y : T`.
bool is_usual_terminal(const std::string& arrow) {
    return arrow.find_first_of(":=") != std::string::npos && arrow != "::=" && arrow != "=>";
}

bool is_head(Markup& markup, std::string_view typed) {
    return markup.heads().contains(whole_name(typed.starts_with('<') ? TokenKind::bracketed : TokenKind::text, typed));
}

} // namespace

/// One arrow without a separator and a name before it shows that the arrow is a terminal of this grammar.
void mark_shared_lines(Markup& markup) {
    const std::string arrow = *markup.dialect.colon_marks_labels ? *markup.dialect.arrow : ":";
    Marks marks;
    bool adds_a_variable = false;
    for (const Indices rule : arrow == " " ? std::vector<Indices>() : markup.rules_with(arrow.substr(0, 1))) {
        const bool is_tight = !is_usual_terminal(arrow) && has_tight_arrow(markup.source.line(rule.front()));
        for (const BodyToken& token : markup.body(rule)) {
            const std::uint32_t number = token.range.begin.line;
            const std::string_view text = markup.source.line(number).text;
            for (std::size_t found = token.text.find(arrow);
                 token.kind == TokenKind::text && found != std::string_view::npos;
                 found = token.text.find(arrow, found + arrow.size())) {
                const Range place = token.part(found, found + arrow.size());
                const std::optional<std::size_t> head = name_before(text, place.begin.column);
                if (!head || markup.is_terminal(arrow)) {
                    return;
                }
                // After a mere space, a variable that has rules elsewhere may stand before a terminal arrow.
                const bool is_new = !is_head(markup, trim(text.substr(*head, place.begin.column - *head)));
                const auto separator =
                    separator_before(text, *head, is_tight && is_new && token.range.begin.column == *head);
                if (!separator) {
                    return;
                }
                adds_a_variable = adds_a_variable || is_new;
                marks.push_back({MarkKind::separator, range_on(number, separator->first, separator->second)});
                marks.push_back({MarkKind::arrow, place});
            }
        }
    }
    if (!is_usual_terminal(arrow) || (adds_a_variable && arrow_size(arrow) == 0)) {
        markup.decide(markup.dialect.rules_share_lines, std::move(marks));
    }
}

} // namespace cfg
