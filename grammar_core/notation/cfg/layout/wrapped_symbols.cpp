// Files that set off every symbol, or every variable, with signs that the plain notation does not know.
#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/text/spelling.hpp"

namespace cfg {
namespace {

bool starts_with_arrow(std::string_view text) { return arrow_size(text) > 0 || other_arrow_size(text) > 0; }

void add_wrapped(MarkKind kind, std::uint32_t line, std::size_t begin, std::size_t end, Marks& marks) {
    marks.push_back({MarkKind::ornament, range_on(line, begin, begin + 1)});
    marks.push_back({kind, range_on(line, begin + 1, end - 1)});
    marks.push_back({MarkKind::ornament, range_on(line, end - 1, end)});
}

/// `[ S ] > [ a ] [ S ]`: where the heads have square brackets, so has every symbol.
Marks square_brackets(Markup& markup) {
    Marks marks;
    std::size_t heads = 0;
    for (const std::uint32_t number : markup.has_bare("[") ? markup.source.lines() : Indices()) {
        const Line& line = markup.source.line(number);
        if (!line.starts_with(TokenKind::text) || line.text[line.tokens[0].begin] != '[') {
            continue;
        }
        const std::string_view text = std::string_view(line.text).substr(0, line.comment);
        for (std::size_t open = line.tokens[0].begin; open != std::string_view::npos; open = text.find('[', open)) {
            const std::size_t first = skip_spaces(text, open + 1);
            const std::size_t close = skip_spaces(text, std::min(text.find_first_of(" ]", first + 1), text.size()));
            if (!text.substr(close).starts_with(']')) {
                break;
            }
            const std::string_view rest = text.substr(skip_spaces(text, close + 1));
            heads += open == line.tokens[0].begin && starts_with_arrow(rest) ? 1U : 0U;
            marks.push_back({MarkKind::ornament, range_on(number, open, first)});
            marks.push_back({MarkKind::ornament, range_on(number, close, close + 1)});
            open = close;
        }
    }
    return heads > 1 ? marks : Marks();
}

/// Markdown's backquotes, around the heads and so around every variable.
Marks backquotes(Markup& markup) {
    Marks marks;
    std::size_t heads = 0;
    for (const std::uint32_t number : markup.has_bare("`") ? markup.source.lines() : Indices()) {
        const Line& line = markup.source.line(number);
        const std::string_view text = std::string_view(line.text).substr(0, line.comment);
        for (std::size_t open = text.find('`'); open != std::string_view::npos; open = text.find('`', open)) {
            const std::size_t close = open + 1 + name_size(text.substr(open + 1));
            if (close == open + 1 || text[open + 1] == '<' || !text.substr(close).starts_with('`')) {
                ++open;
                continue;
            }
            heads +=
                open == skip_spaces(text, 0) && starts_with_arrow(text.substr(skip_spaces(text, close + 1))) ? 1U : 0U;
            add_wrapped(MarkKind::name, number, open, close + 1, marks);
            open = close + 1;
        }
    }
    return heads > 1 ? marks : Marks();
}

/// `<(> <expr> <)>`. Others, such as `<=>`, are signs by themselves, unless the file has these.
Marks signs_in_angles(Markup& markup) {
    Marks marks;
    NameTable evident;
    for (const std::uint32_t number : markup.has_bare("<") ? markup.source.lines() : Indices()) {
        const Line& line = markup.source.line(number);
        const std::string_view text = std::string_view(line.text).substr(0, line.comment);
        for (std::size_t at = 0; line.starts_with(TokenKind::bracketed) && line.has_bare("<") && at < text.size();) {
            const std::size_t end = std::min(text.find_first_of(" \t", at), text.size());
            if (const std::string_view word = text.substr(at, end - at);
                word.size() > 2 && word.starts_with('<') && word.ends_with('>') && is_all_signs(word)) {
                add_wrapped(MarkKind::literal, number, at, end, marks);
                if (is_listed(word, " <(> <)> <[> <]> <{> <}> <;> <,> ")) {
                    evident.add(word);
                }
            }
            at = end + 1;
        }
    }
    return evident.size() > 1 ? marks : Marks();
}

} // namespace

void mark_wrapped_symbols(Markup& markup) {
    for (const auto find : {square_brackets, backquotes, signs_in_angles}) {
        markup.decide(markup.dialect.has_punctuation, find(markup));
    }
}

} // namespace cfg
