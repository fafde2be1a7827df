// Spaces inside the angle brackets of a variable: `< item list >`.
#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/unicode.hpp"

namespace cfg {
namespace {

/// Of the `< item >` or `<item >` with which the text starts. Otherwise 0.
std::size_t loosely_bracketed_size(std::string_view text) {
    constexpr std::size_t longest = 100;
    const std::size_t close = text.substr(0, longest).find('>');
    if (close == std::string_view::npos || bracketed_size(text) > 0) {
        return 0;
    }
    std::string_view inside = trim(text.substr(1, close - 1));
    if (!is_letter(code_point_at(inside, 0).value)) {
        return 0;
    }
    while (name_size(inside) > 0 && !inside.starts_with('<')) {
        inside = trim(inside.substr(name_size(inside)));
    }
    return inside.empty() ? close + 1 : 0;
}

void add_places(const Line& line, std::uint32_t number, Marks& marks) {
    for (const Token& token : line.tokens) {
        const std::string_view text =
            token.kind == TokenKind::text && !line.starts_with(TokenKind::directive) ? line.text_of(token) : "";
        for (std::size_t at = text.find('<'); at != std::string_view::npos; at = text.find('<', at + 1)) {
            const std::size_t begin = token.begin + at;
            if (const std::size_t size =
                    loosely_bracketed_size(std::string_view(line.text).substr(0, line.comment).substr(begin));
                size > 0) {
                marks.push_back({MarkKind::name, range_on(number, begin, begin + size)});
            }
        }
    }
}

bool starts_rule(const Line& line, Range name) {
    const std::string_view after = std::string_view(line.text).substr(skip_spaces(line.text, name.end.column));
    return name.begin.column == line.tokens[0].begin && (arrow_size(after) > 0 || after.starts_with('='));
}

} // namespace

/// Where no head is written so, the signs may be terminals around a word, as in a grammar of markup.
void mark_loose_angles(Markup& markup) {
    Marks marks;
    NameTable heads;
    bool is_evident = false;
    bool has_bare_head = false;
    for (const std::uint32_t number : markup.has_bare("<") ? markup.source.lines() : Indices()) {
        const Line& line = markup.source.line(number);
        if (line.starts_with(TokenKind::bracketed) && line.arrow == 1) {
            heads.add(unbracket(line.text_of(line.tokens[0])));
        }
        has_bare_head = has_bare_head || (line.starts_with(TokenKind::text) && line.arrow == 1 && line.has_arrow());
        const std::size_t first = marks.size();
        add_places(line, number, marks);
        is_evident = is_evident || (marks.size() > first && starts_rule(line, marks[first].range));
    }
    // Beside `A → a`, `< A > → b` is a rule of type 0.
    if (is_evident && !has_bare_head) {
        markup.apply(std::move(marks));
        return;
    }
    Guess guess{.kind = GuessKind::maybe_loose_angles};
    for (const PlacedMark& mark : marks) {
        if (const std::string name = whole_name(TokenKind::name, markup.source.text_of(mark.range));
            heads.contains(name)) {
            guess.repair.push_back({mark.range, "<" + name + ">"});
            guess.confirmation.push_back({mark.range, "'<' " + name + " '>'"});
        }
    }
    if (!guess.repair.empty()) {
        guess.range = guess.repair[0].range;
        guess.subject = markup.source.text_of(guess.range);
        markup.guesses.push_back(std::move(guess));
    }
}

} // namespace cfg
