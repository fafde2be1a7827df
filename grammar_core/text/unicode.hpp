// The little that the notation needs to know about Unicode. All text is UTF-8.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace cfg {

inline constexpr char32_t replacement_character = 0xFFFD;

struct CodePoint {
    char32_t value = 0;
    std::uint32_t bytes = 0;
};

CodePoint decode_multibyte(std::string_view text);

/// The code point at a byte offset. A byte that is not UTF-8 gives U+FFFD, and the end of the text gives 0.
inline CodePoint code_point_at(std::string_view text, std::size_t offset) {
    if (offset >= text.size()) {
        return {};
    }
    const auto byte = static_cast<unsigned char>(text[offset]);
    return byte < 0x80 ? CodePoint{byte, 1} : decode_multibyte(text.substr(offset));
}

/// Whether the byte is inside a character, and not its first.
inline bool is_continuation_byte(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }

/// The offset of the character that holds this byte. The end of the text stands for itself.
inline std::size_t character_start(std::string_view text, std::size_t offset) {
    while (offset > 0 && offset < text.size() && is_continuation_byte(text[offset])) {
        --offset;
    }
    return offset;
}

std::u32string code_points(std::string_view text);
void append_utf8(std::string& text, char32_t code_point);
bool is_ascii(std::string_view text);

bool is_space(char32_t c);
/// Control characters and U+FFFD: signs of a damaged file.
bool is_unreadable(char32_t c);
bool is_letter(char32_t c);
bool is_upper(char32_t c);
bool is_lower(char32_t c);
inline bool is_digit(char32_t c) { return c >= '0' && c <= '9'; }
bool is_subscript(char32_t c);
/// A combining accent.
bool is_mark(char32_t c);
inline bool is_prime(char32_t c) { return c == '\'' || c == U'’' || c == U'′' || c == U'″'; }
inline bool is_ascii_name_character(char32_t c) {
    constexpr char32_t lower_case_bit = 0x20;
    return ((c | lower_case_bit) >= 'a' && (c | lower_case_bit) <= 'z') || c == '_' || is_digit(c);
}
/// What may continue a name, primes aside.
inline bool is_name_character(char32_t c) {
    return c < 0x80 ? is_ascii_name_character(c) : is_letter(c) || is_subscript(c) || is_mark(c);
}

std::string to_nfc(std::string_view text);
std::string to_lower(std::string_view text);
std::string_view trim(std::string_view text);
/// Each run of white space, line breaks included, becomes one space.
std::string squeeze_spaces(std::string_view text);
/// The number of terminal columns that the text fills.
std::size_t display_width(std::string_view text);

} // namespace cfg
