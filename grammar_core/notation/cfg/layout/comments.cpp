// The comments of other languages: /* … */, (* … *), {- … -}, and lines that start with --, ; or %.
#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>
#include <map>

namespace cfg {
namespace {

/// Unlike the `E) | (E` of `(*E) | (E*)`.
bool reads_as_prose(std::string_view text) {
    constexpr std::size_t enough = 200;
    text = trim(text.substr(0, enough));
    for (std::size_t at = 0; at < text.size();) {
        const std::string_view word = text.substr(at, name_size(text.substr(at), false));
        if (is_word_for_nothing(word) || (word.size() >= 3 && !word.starts_with('<') && is_pronounceable(word))) {
            return true;
        }
        at += std::max<std::size_t>(word.size(), code_point_at(text, at).bytes);
    }
    return text.empty();
}

std::string_view closing_sign(std::string_view opening) {
    if (opening == "{-") {
        return "-}";
    }
    return opening == "/*" ? "*/" : "*)";
}

class BlockCommentFinder {
public:
    explicit BlockCommentFinder(const Source& source) : source_(source) {
        for (const Directive& directive : directives_in(source)) {
            for (const Argument& argument : directive.arguments) {
                terminals_.add(directive.kind == DirectiveKind::terminals ? argument.name : "");
            }
        }
    }

    Marks run() && {
        for (Position at; at.line < source_.lines().size();) {
            const std::optional<Position> opening = next_opening(at);
            const std::optional<Position> end = opening ? end_of_comment(*opening, at) : std::nullopt;
            if (end) {
                for (const std::uint32_t number : Indices(opening->line, end->line + 1)) {
                    marks_.push_back(
                        {MarkKind::comment,
                         {std::max(*opening, {number, 0}), std::min(*end, source_.clamp({number, none}))}});
                }
                at = last_end_ = *end;
            } else {
                at = opening ? Position{opening->line, opening->column + 2} : Position{at.line + 1, 0};
            }
        }
        return std::move(marks_);
    }

private:
    /// On the same line, outside quotes and other comments.
    std::optional<Position> next_opening(Position from) const {
        const Line& line = source_.line(from.line);
        const std::string_view text = line.text;
        if (line.starts_with(TokenKind::directive) ||
            (from.column == 0 && (line.tokens.empty() || text.find_first_of("*{") == std::string_view::npos))) {
            return std::nullopt;
        }
        for (std::size_t at = from.column; at < text.size();) {
            const std::string_view rest = text.substr(at);
            if (rest.starts_with("/*") || rest == "{-" || rest.starts_with("{- ") ||
                (rest.starts_with("(*") && !rest.starts_with("(*)"))) {
                return Position{from.line, static_cast<std::uint32_t>(at)};
            }
            if (rest.starts_with("//") || (rest.starts_with('#') && source_.quotes_terminals() &&
                                           (at == line.comment || !rest.starts_with("#x")))) {
                break;
            }
            const CodePoint c = code_point_at(text, at);
            at += std::max({std::size_t{c.bytes}, is_opening_quote(c.value) ? quoted_size(rest) : 0,
                            is_name_character(c.value) ? name_size(rest, false) : 0});
        }
        return std::nullopt;
    }

    /// Each kind of closing sign is searched for only once in any part of the text.
    Position next_closing(std::string_view sign, Position from) {
        Position& known = closings_[sign];
        for (Position at = from; known < from; at = {at.line + 1, 0}) {
            if (at.line == source_.lines().size()) {
                known = at;
            } else if (const std::size_t found = source_.line(at.line).text.find(sign, at.column);
                       found != std::string::npos) {
                known = {at.line, static_cast<std::uint32_t>(found)};
            }
        }
        return known;
    }

    std::optional<Position> end_of_comment(Position opening, Position scanned_from) {
        const Line& line = source_.line(opening.line);
        const std::string_view text = line.text;
        const std::string_view sign = text.substr(opening.column, 2);
        const Position closing = next_closing(closing_sign(sign), {opening.line, opening.column + 2});
        // `{- term}` is a repetition.
        if (closing.line == source_.lines().size() ||
            (sign == "{-" && next_closing("}", {opening.line, opening.column + 2}) < closing)) {
            return std::nullopt;
        }
        const bool is_first = (scanned_from.column == 0 || (scanned_from == last_end_ && is_first_)) &&
                              skip_spaces(text, scanned_from.column) == opening.column;
        is_first_ = is_first || closing.line > opening.line;
        const Position end = {closing.line, closing.column + 2};
        if (is_first || source_.quotes_terminals()) {
            return is_first || !terminals_.contains(sign) ? std::optional(end) : std::nullopt;
        }
        // In a file of bare terminals, a rule may describe comments.
        const std::string head = line.has_arrow() ? to_lower(text.substr(0, line.tokens[line.arrow].begin)) : "";
        const bool is_about_comments =
            head.find("omment") != std::string::npos || head.find("oment") != std::string::npos;
        const bool is_one_line = closing.line == opening.line;
        const std::string_view inside =
            text.substr(0, is_one_line ? closing.column : text.size()).substr(opening.column + 2);
        const bool swallows_rule = !is_one_line && (source_.line(closing.line).has_arrow() || !inside.starts_with(' '));
        return is_about_comments || swallows_rule || terminals_.contains(sign) || !reads_as_prose(inside)
                   ? std::nullopt
                   : std::optional(end);
    }

    const Source& source_;
    NameTable terminals_;
    Marks marks_;
    std::map<std::string_view, Position> closings_;
    Position last_end_;
    bool is_first_ = false; // only comments stand before `last_end_` on its line
};

bool is_comment_line(const Line& line, bool follows_rule) {
    const std::string_view text = std::string_view(line.text).substr(0, line.comment).substr(line.tokens[0].begin);
    const bool has_sign = text.starts_with("--") || text.starts_with(';') || text.starts_with("% ") ||
                          text.starts_with("%%%") || text == "%";
    return has_sign && line.starts_with(TokenKind::text) &&
           (!follows_rule || line.tokens[0].begin == 0 || text.starts_with("-- ") || text.starts_with("----"));
}

/// `;A → a;` beside `S → ;A`: the lines are rules of type 0 if each has an arrow, and starts with a terminal.
bool are_rules(const Source& source, const Marks& lines) {
    std::vector<bool> is_marked(source.lines().size(), false);
    std::string signs;
    for (const PlacedMark& mark : lines) {
        const Line& line = source.line(mark.range.begin.line);
        if (!line.has_arrow() || line.arrow_is_colon()) {
            return false;
        }
        is_marked[mark.range.begin.line] = true;
        signs += signs.find(line.content()[0]) == std::string::npos ? line.content().substr(0, 1) : "";
    }
    for (const std::uint32_t number : source.lines()) {
        if (!is_marked[number] && !source.line(number).starts_with(TokenKind::directive)) {
            std::erase_if(signs, [&](char sign) { return source.line(number).has_bare({&sign, 1}); });
        }
    }
    return signs.empty() && !source.quotes_terminals();
}

} // namespace

void mark_block_comments(Markup& markup) {
    if (markup.has_bare("*{")) {
        markup.decide(markup.dialect.has_other_comments, BlockCommentFinder(markup.source).run());
    }
}

/// Just under a rule, an indented line that starts with such a sign may be the rest of that rule.
void mark_comment_lines(Markup& markup) {
    Marks marks;
    bool follows_rule = false;
    for (const std::uint32_t number : markup.has_bare("-;%") ? markup.source.lines() : Indices()) {
        const Line& line = markup.source.line(number);
        if (line.tokens.empty() || line.is_latex) {
            follows_rule = false;
        } else if (is_comment_line(line, follows_rule)) {
            marks.push_back({MarkKind::comment, range_on(number, line.tokens[0].begin, line.text.size())});
        } else {
            follows_rule = true;
        }
    }
    if (!marks.empty() && !are_rules(markup.source, marks)) {
        markup.decide(markup.dialect.has_other_comments, std::move(marks));
    }
}

} // namespace cfg
