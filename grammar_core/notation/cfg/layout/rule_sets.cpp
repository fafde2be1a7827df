// Rules written as a set: `P = { S → aT, T → b }`, alone or inside the tuple `G = (…)`.
#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/notation/cfg/layout/header_labels.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>
#include <span>

namespace cfg {
namespace {

std::ptrdiff_t open_braces(const Line& line, std::size_t begin, std::size_t end) {
    std::ptrdiff_t open = 0;
    for (const Token& token : line.tokens) {
        for (std::size_t at = std::max<std::size_t>(begin, token.begin);
             token.kind == TokenKind::text && at < std::min<std::size_t>(end, token.end); ++at) {
            open += static_cast<int>(line.text[at] == '{') - static_cast<int>(line.text[at] == '}');
        }
    }
    return open;
}

/// Where the first arrow that is no colon stands, even after a colon.
std::optional<std::size_t> first_real_arrow(const Line& line) {
    if (!line.arrow_is_colon()) {
        return line.has_arrow() ? std::optional<std::size_t>(line.tokens[line.arrow].begin) : std::nullopt;
    }
    for (const Token& token : std::span(line.tokens).subspan(line.arrow + 1)) {
        for (std::size_t at = token.begin; token.kind == TokenKind::text && at < token.end; ++at) {
            if (line.text[at] != ':' && arrow_size(std::string_view(line.text).substr(at)) > 0) {
                return at;
            }
        }
    }
    return std::nullopt;
}

std::optional<std::size_t> first_double_arrow(const Line& line) {
    const std::size_t at = std::min(line.text.find("=>"), line.text.find("⇒"));
    return !line.tokens.empty() && at < line.tokens.back().end ? std::optional(at) : std::nullopt;
}

/// Double arrows count only in a file without real ones, where they cannot be the steps of a derivation.
std::optional<Position> first_arrow(const Source& source) {
    for (const auto find : {first_real_arrow, first_double_arrow}) {
        for (const std::uint32_t number : source.lines()) {
            if (const std::optional<std::size_t> at = find(source.line(number))) {
                return range_on(number, *at, *at).begin;
            }
        }
    }
    return std::nullopt;
}

bool introduces_rules(std::string_view text) {
    if (text.ends_with('{')) {
        return true;
    }
    const std::string_view label = trim(text.substr(0, text.size() - 1));
    return (text.ends_with(':') || text.ends_with('=')) && (label_kind(label) == HeaderKind::rules || label == "G" ||
                                                            label.starts_with("G[") || label.starts_with("G("));
}

/// The last `}` of the file, if only the end of a tuple follows it.
std::optional<Range> closing_of_set(const Source& source, std::uint32_t first_line) {
    for (std::uint32_t number = source.lines().size(); number-- > first_line;) {
        const Line& line = source.line(number);
        if (!line.has_bare("}")) {
            continue;
        }
        const std::size_t end = line.tokens.back().end;
        std::size_t brace = line.text.rfind('}', end - 1);
        // The start may have braces too: `…}, {S})`.
        const std::size_t opening = line.text.rfind('{', brace);
        if (opening != std::string::npos &&
            opening + 1 + name_size(std::string_view(line.text).substr(opening + 1)) == brace &&
            trim(std::string_view(line.text).substr(0, opening)).ends_with("},")) {
            brace = line.text.rfind('}', opening);
        }
        const std::string_view tail = trim(std::string_view(line.text).substr(0, end).substr(brace + 1));
        const bool ends_tuple = tail.starts_with(',') && tail.find(')') != std::string_view::npos;
        return ends_tuple || tail.find_first_not_of(" ).,;>") == std::string_view::npos
                   ? std::optional(range_on(number, brace, end))
                   : std::nullopt;
    }
    return std::nullopt;
}

} // namespace

void mark_set_of_rules(Markup& markup) {
    const Source& source = markup.source;
    const std::optional<Position> arrow = first_arrow(source);
    const std::uint32_t number = arrow ? arrow->line : 0;
    const std::optional<std::size_t> head = arrow ? name_before(source.line(number).text, arrow->column) : std::nullopt;
    if (!head) {
        return;
    }
    Marks marks;
    std::ptrdiff_t open = 0;
    for (const std::uint32_t above : Indices(0, number)) {
        open += source.line(above).starts_with(TokenKind::directive) ? 0 : open_braces(source.line(above), 0, none);
    }
    const Line& line = source.line(number);
    if (const std::size_t begin = line.tokens[0].begin;
        begin < *head && introduces_rules(trim(std::string_view(line.text).substr(begin, *head - begin)))) {
        marks.push_back({MarkKind::header, range_on(number, begin, *head)});
        open += open_braces(line, 0, *head);
    }
    std::ptrdiff_t inside = 0;
    for (const std::uint32_t later : Indices(number, open > 0 ? source.lines().size() : number)) {
        inside += open_braces(source.line(later), later == number ? *head : 0, none);
    }
    if (const std::optional<Range> closing = inside < 0 ? closing_of_set(source, number) : std::nullopt) {
        marks.push_back({MarkKind::header, *closing});
    }
    markup.decide(markup.dialect.has_headers, std::move(marks));
}

} // namespace cfg
