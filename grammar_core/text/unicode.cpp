#include "grammar_core/text/unicode.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>

namespace cfg {
namespace {

utf8proc_category_t category_of(char32_t c) { return utf8proc_category(static_cast<utf8proc_int32_t>(c)); }

const utf8proc_uint8_t* bytes_of(std::string_view text) {
    return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

} // namespace

CodePoint decode_multibyte(std::string_view text) {
    utf8proc_int32_t value = 0;
    const utf8proc_ssize_t bytes = utf8proc_iterate(bytes_of(text), std::ssize(text), &value);
    return bytes > 0 ? CodePoint{static_cast<char32_t>(value), static_cast<std::uint32_t>(bytes)}
                     : CodePoint{replacement_character, 1};
}

std::u32string code_points(std::string_view text) {
    std::u32string result;
    for (std::size_t at = 0; at < text.size();) {
        const CodePoint c = code_point_at(text, at);
        result += c.value;
        at += c.bytes;
    }
    return result;
}

void append_utf8(std::string& text, char32_t code_point) {
    std::array<utf8proc_uint8_t, 4> bytes{};
    const utf8proc_ssize_t count = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code_point), bytes.data());
    text.append(bytes.begin(), bytes.begin() + count);
}

bool is_ascii(std::string_view text) {
    // Without an early exit, the compiler looks at many bytes at once.
    unsigned char bits = 0;
    for (const char c : text) {
        bits |= static_cast<unsigned char>(c);
    }
    return bits < 0x80;
}

bool is_space(char32_t c) {
    if (c < 0x80) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }
    // Text pasted from a PDF or a web page carries zero-width spaces and byte order marks.
    const utf8proc_category_t category = category_of(c);
    return (category >= UTF8PROC_CATEGORY_ZS && category <= UTF8PROC_CATEGORY_ZP) || c == 0x200B || c == 0x200E ||
           c == 0x200F || c == 0x2060 || c == 0xFEFF;
}

bool is_unreadable(char32_t c) {
    return (c < 0x20 && !is_space(c)) || (c >= 0x7F && c < 0xA0) || c == replacement_character;
}

bool is_letter(char32_t c) {
    if (c < 0x80) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }
    return category_of(c) >= UTF8PROC_CATEGORY_LU && category_of(c) <= UTF8PROC_CATEGORY_LO && !is_subscript(c);
}

bool is_upper(char32_t c) { return c < 0x80 ? c >= 'A' && c <= 'Z' : category_of(c) == UTF8PROC_CATEGORY_LU; }

bool is_lower(char32_t c) { return c < 0x80 ? c >= 'a' && c <= 'z' : category_of(c) == UTF8PROC_CATEGORY_LL; }

bool is_subscript(char32_t c) {
    return (c >= U'₀' && c <= U'₉') || (c >= U'ₐ' && c <= U'ₜ') || (c >= U'ᵢ' && c <= U'ᵥ') || c == U'ⱼ';
}

bool is_mark(char32_t c) {
    return c >= 0x300 && category_of(c) >= UTF8PROC_CATEGORY_MN && category_of(c) <= UTF8PROC_CATEGORY_ME;
}

std::string to_nfc(std::string_view text) {
    if (is_ascii(text)) {
        return std::string(text);
    }
    utf8proc_uint8_t* composed = nullptr;
    const utf8proc_ssize_t size = utf8proc_map(bytes_of(text), std::ssize(text), &composed, UTF8PROC_COMPOSE);
    const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(composed, &std::free);
    return size < 0 ? std::string(text) : std::string(composed, composed + size);
}

std::string to_lower(std::string_view text) {
    std::string lower;
    if (is_ascii(text)) {
        lower = text;
        for (char& c : lower) {
            c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
        }
        return lower;
    }
    for (const char32_t c : code_points(text)) {
        append_utf8(lower, static_cast<char32_t>(utf8proc_tolower(static_cast<utf8proc_int32_t>(c))));
    }
    return lower;
}

std::string_view trim(std::string_view text) {
    while (is_space(code_point_at(text, 0).value)) {
        text.remove_prefix(code_point_at(text, 0).bytes);
    }
    while (!text.empty()) {
        const std::size_t last = character_start(text, text.size() - 1);
        const CodePoint c = code_point_at(text, last);
        if (!is_space(c.value) || last + c.bytes < text.size()) {
            break;
        }
        text.remove_suffix(c.bytes);
    }
    return text;
}

std::string squeeze_spaces(std::string_view text) {
    std::string squeezed;
    for (const char32_t c : code_points(text)) {
        if (!is_space(c)) {
            append_utf8(squeezed, c);
        } else if (!squeezed.ends_with(' ')) {
            squeezed += ' ';
        }
    }
    return squeezed;
}

std::size_t display_width(std::string_view text) {
    std::size_t width = 0;
    for (const char32_t c : code_points(text)) {
        width += static_cast<std::size_t>(utf8proc_charwidth(static_cast<utf8proc_int32_t>(c)));
    }
    return width;
}

} // namespace cfg
