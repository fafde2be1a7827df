#include "grammar_core/notation/cfg/syntax/loose_quotes.hpp"

#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

bool is_double_quote(char32_t c) { return c == '"' || c == U'“' || c == U'”'; }

/// Up to the next quote, straight or curly, of the same kind as the first and not just after it. Otherwise 0.
std::size_t loosely_quoted_size(std::string_view text) {
    constexpr std::size_t longest = 40;
    const CodePoint opening = code_point_at(text, 0);
    const CodePoint first = code_point_at(text, opening.bytes);
    if (first.value == opening.value && code_point_at(text, 2 * std::size_t{opening.bytes}).value != opening.value) {
        return 2 * std::size_t{opening.bytes}; // the empty word
    }
    for (std::size_t at = opening.bytes + first.bytes; at < std::min(text.size(), longest);) {
        const CodePoint c = code_point_at(text, at);
        at += c.bytes;
        if (is_opening_quote(c.value) && is_double_quote(c.value) == is_double_quote(opening.value)) {
            return at;
        }
    }
    return 0;
}

} // namespace

std::vector<Edit> pairing_of_quotes(const Line& line, std::uint32_t number) {
    std::vector<Edit> edits;
    const std::string_view text = line.text;
    bool follows_name = false;
    for (std::size_t at = line.has_arrow() ? line.tokens[line.arrow].end : 0; at < text.size();) {
        const std::string_view rest = text.substr(at);
        const CodePoint c = code_point_at(rest, 0);
        const bool opens = is_opening_quote(c.value) && !(follows_name && is_prime(c.value));
        follows_name = is_name_character(c.value) || (follows_name && is_prime(c.value));
        const std::size_t size = opens ? loosely_quoted_size(rest) : 0;
        if (opens && (size == 0 || is_name_character(code_point_at(rest, size).value))) {
            return {};
        }
        if (size > 0 && size != quoted_size(rest)) {
            edits.push_back({range_on(number, at, at + size),
                             quote(rest.substr(c.bytes, character_start(rest, size - 1) - c.bytes))});
        }
        at += std::max<std::size_t>(c.bytes, size);
    }
    return edits;
}

} // namespace cfg
