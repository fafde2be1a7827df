#include "grammar_core/notation/cfg/syntax/patterns.hpp"

#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>
#include <optional>

namespace cfg {
namespace {

using Span = std::pair<char32_t, char32_t>;

/// Takes `#x20`, `\x20` or `\u0020` from the front of the text.
std::optional<char32_t> take_numbered_character(std::string_view& text) {
    constexpr char32_t last_character = 0x10FFFF;
    if (!text.starts_with("#x") && !text.starts_with("\\x") && !text.starts_with("\\u")) {
        return std::nullopt;
    }
    const std::size_t escaped_digits = text[1] == 'x' ? 2 : 4;
    const std::string_view digits = text.substr(2, text[0] == '#' ? 6 : escaped_digits);
    const std::size_t size = std::min(digits.find_first_not_of("0123456789abcdefABCDEF"), digits.size());
    if (size == 0) {
        return std::nullopt;
    }
    text.remove_prefix(2 + size);
    return std::min(static_cast<char32_t>(std::stoul(std::string(digits.substr(0, size)), nullptr, 16)),
                    last_character);
}

char32_t take_character(std::string_view& text) {
    if (const std::optional<char32_t> numbered = take_numbered_character(text)) {
        return *numbered;
    }
    const bool is_escaped = text.size() > 1 && text[0] == '\\';
    const CodePoint c = code_point_at(text, is_escaped ? 1 : 0);
    text.remove_prefix(c.bytes + (is_escaped ? 1 : 0));
    const std::size_t control = is_escaped ? std::u32string_view(U"tnvfr").find(c.value) : std::u32string_view::npos;
    return control == std::u32string_view::npos ? c.value : static_cast<char32_t>('\t' + control);
}

/// A character that cannot be shown is named as in a quoted terminal, `\n`, or by its number.
std::string name_of_character(char32_t c) {
    std::string name;
    if (c >= '\t' && c <= '\r') {
        return {'\\', std::string_view("tnvfr").at(c - '\t')};
    }
    if (!is_unreadable(c) && (c < 0xD800 || c > 0xDFFF)) {
        append_utf8(name, c);
        return to_nfc(name);
    }
    for (char32_t rest = c; rest > 0 || name.empty(); rest /= 16) {
        name.insert(name.begin(), std::string_view("0123456789ABCDEF").at(rest % 16));
    }
    return "#x" + name;
}

template <typename Name> Pattern listed(const std::vector<Span>& spans, const Name& name_of) {
    std::size_t count = 0;
    for (const Span& span : spans) {
        if (span.second < span.first) {
            return {Pattern::Kind::empty};
        }
        count += span.second - span.first + 1;
        if (count > max_pattern_members) {
            return {Pattern::Kind::too_large};
        }
    }
    Pattern pattern{Pattern::Kind::set};
    for (const Span& span : spans) {
        for (char32_t c = span.first; c <= span.second; ++c) {
            pattern.members.push_back(name_of(c));
        }
    }
    return pattern;
}

Pattern read_class(std::string_view inside) {
    if (inside.empty() || inside.starts_with('^') || inside.starts_with("[:")) {
        return {};
    }
    std::vector<Span> spans;
    while (!inside.empty()) {
        if (inside.size() > 1 && inside[0] == '\\' &&
            std::string_view("wWsSDpP").find(inside[1]) != std::string_view::npos) {
            return {};
        }
        if (inside.starts_with("\\d")) {
            spans.emplace_back('0', '9');
            inside.remove_prefix(2);
            continue;
        }
        const char32_t first = take_character(inside);
        const bool is_range = inside.size() > 1 && inside[0] == '-';
        inside.remove_prefix(is_range ? 1 : 0);
        const char32_t last = is_range ? take_character(inside) : first;
        // `[a-Z]` is a common way to say every letter, and has no other meaning.
        if (first == 'a' && last == 'Z') {
            spans.insert(spans.end(), {{'a', 'z'}, {'A', 'Z'}});
        } else {
            spans.emplace_back(first, last);
        }
    }
    return listed(spans, name_of_character);
}

/// Takes a quoted text, or a run of letters and digits, from the front of the text.
std::string take_end_of_range(std::string_view& text) {
    const bool is_quoted = is_opening_quote(code_point_at(text, 0).value);
    std::size_t size = is_quoted ? quoted_size(text) : 0;
    while (!is_quoted && (is_name_character(code_point_at(text, size).value) || text.substr(size).starts_with('#'))) {
        size += code_point_at(text, size).bytes;
    }
    const std::string_view typed = text.substr(0, size);
    text.remove_prefix(size);
    return is_quoted && size > 0 ? unquote(typed) : std::string(typed);
}

Pattern read_range(std::string_view text) {
    constexpr std::size_t most_digits = 9;
    const std::string first = take_end_of_range(text);
    for (std::size_t link = 1; link > 0; text.remove_prefix(link)) {
        text = trim(text);
        const std::size_t bar = text.starts_with("\\mid") ? 4 : 0;
        const std::size_t quoted_dots = is_listed(text.substr(0, 5), R"( "..." '...' )") ? 5 : 0;
        const std::size_t sign =
            text.starts_with('|') || text.starts_with('-') || text.starts_with("–") ? code_point_at(text, 0).bytes : 0;
        link = std::max({dots_size(text), quoted_dots, bar, sign});
    }
    const std::string last = text.empty() ? first : take_end_of_range(text);
    if (first.empty() || last.empty() || !text.empty()) {
        return {};
    }
    if (is_number(first) && is_number(last)) {
        if (std::max(first.size(), last.size()) > most_digits) {
            return {Pattern::Kind::too_large};
        }
        return listed({{std::stoul(first), std::stoul(last)}},
                      [](char32_t n) { return std::to_string(std::uint32_t{n}); });
    }
    std::string_view from = first;
    std::string_view to = last;
    const Span span = {take_character(from), take_character(to)};
    return from.empty() && to.empty() ? listed({span}, name_of_character) : Pattern();
}

/// `a-zA-Z` for `a..zA...Z`. Dots between numbers of several digits stay.
std::string with_dashes(std::string_view inside) {
    const std::u32string signs = code_points(inside);
    std::string dashed;
    for (std::size_t at = 0; at < signs.size(); ++at) {
        append_utf8(dashed, signs[at]);
        const std::size_t last = std::min(signs.find_first_not_of(U'.', at + 1), signs.size());
        const bool is_number = is_digit(signs[at]) && ((at > 0 && is_digit(signs[at - 1])) ||
                                                       (last + 1 < signs.size() && is_digit(signs[last + 1])));
        if (last > at + 2 && last < signs.size() && are_of_one_kind(signs[at], signs[last]) && !is_number) {
            dashed += '-';
            at = last - 1;
        }
    }
    return dashed;
}

} // namespace

Pattern read_pattern(std::string_view text) {
    if (!text.starts_with('[') || !text.ends_with(']')) {
        return read_range(text);
    }
    const std::string_view inside = text.substr(1, text.size() - 2);
    const std::string dashed = with_dashes(inside);
    return dashed.find("..") == std::string::npos ? read_class(dashed) : read_range(inside);
}

std::size_t class_size(std::string_view text) {
    constexpr std::size_t longest_class = 400;
    for (std::size_t at = 1; text.starts_with('[') && at < std::min(text.size(), longest_class); ++at) {
        // `[ \t]` and `[a-z ]` list the space.
        const bool is_listed_space = text.substr(at).starts_with(" \\") || text.starts_with("[^") ||
                                     (at > 3 && text[at - 2] == '-' && text.substr(at).starts_with(" ]"));
        if (text[at] == ']') {
            return at > 1 ? at + 1 : 0;
        }
        if (text[at] == ' ' && !is_listed_space) {
            break;
        }
        at += text[at] == '\\' ? 1U : 0U;
    }
    return 0;
}

bool is_evident_class(std::string_view text) {
    constexpr std::size_t most_loose_letters = 2;
    if (text.size() < 4) {
        return false;
    }
    const std::u32string inside = code_points(with_dashes(text.substr(1, text.size() - 2)));
    if (inside[0] == '^' || text.find("#x") != std::string_view::npos || text.find('\\') < text.size() - 2) {
        return text.find("\\\\") != std::string_view::npos || inside[0] == '^' ||
               text.find_first_of("'\"") == std::string_view::npos;
    }
    // `[ABCDEF]` may be six variables, but nobody writes half the alphabet in a row.
    if (text.find("01234567") != std::string_view::npos || text.find("abcdefghijklm") != std::string_view::npos ||
        text.find("ABCDEFGHIJKLM") != std::string_view::npos) {
        return true;
    }
    // `[else-part]` has a range too, from e to p.
    std::size_t ranges = 0;
    std::size_t loose_letters = 0;
    for (std::size_t at = 0; at < inside.size(); ++at) {
        if (at + 2 < inside.size() && inside[at + 1] == '-' && are_of_one_kind(inside[at], inside[at + 2])) {
            ++ranges;
            at += 2;
        } else if (inside[at] < 0x80 && is_letter(inside[at])) {
            ++loose_letters;
        }
    }
    return ranges > 0 && loose_letters <= most_loose_letters;
}

bool are_of_one_kind(char32_t a, char32_t b) {
    // No range goes from x to ε.
    const bool are_of_one_alphabet = is_letter(a) && is_letter(b) && (a < 0x80) == (b < 0x80);
    return is_digit(a) ? is_digit(b) : are_of_one_alphabet && is_upper(a) == is_upper(b);
}

std::size_t dots_size(std::string_view text) {
    for (const std::string_view dots : {"....", "...", ". . .", "..", "…", "⋯", "\\dots", "\\ldots", "\\cdots"}) {
        if (text.starts_with(dots)) {
            return dots.size();
        }
    }
    return 0;
}

} // namespace cfg
