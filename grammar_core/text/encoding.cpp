#include "grammar_core/text/encoding.hpp"

#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";
/// The bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1.
constexpr std::u32string_view windows1252_extras = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
static_assert(windows1252_extras.size() == 32);

std::optional<Encoding> detect_utf16(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
        return Encoding{bytes[0] == '\xFF' ? Charset::utf16le : Charset::utf16be, true};
    }
    // A grammar is mostly ASCII, whose high byte is zero in UTF-16.
    const std::size_t units = std::min<std::size_t>(bytes.size() / 2, 256);
    std::size_t even_zeros = 0;
    std::size_t odd_zeros = 0;
    for (std::size_t unit = 0; unit < units; ++unit) {
        even_zeros += bytes[2 * unit] == '\0' ? 1U : 0U;
        odd_zeros += bytes[2 * unit + 1] == '\0' ? 1U : 0U;
    }
    if (std::max(even_zeros, odd_zeros) > std::min(even_zeros, odd_zeros) + units / 3) {
        return Encoding{odd_zeros > even_zeros ? Charset::utf16le : Charset::utf16be, false};
    }
    return std::nullopt;
}

std::string from_utf16(std::string_view bytes, Charset charset) {
    const std::size_t high = charset == Charset::utf16le ? 1 : 0;
    const auto unit_at = [&](std::size_t at) -> char32_t {
        return at + 1 < bytes.size() ? static_cast<unsigned char>(bytes[at + high]) * 256U +
                                           static_cast<unsigned char>(bytes[at + 1 - high])
                                     : replacement_character;
    };
    std::string text;
    for (std::size_t at = 0; at < bytes.size(); at += 2) {
        char32_t c = unit_at(at);
        if (c >> 10U == 0xD800U >> 10U && unit_at(at + 2) >> 10U == 0xDC00U >> 10U) {
            at += 2;
            c = 0x10000 + ((c - 0xD800) << 10U) + (unit_at(at) - 0xDC00);
        }
        append_utf8(text, c >= 0xD800 && c < 0xE000 ? replacement_character : c);
    }
    return text;
}

std::string to_utf16(const std::u32string& text, Charset charset) {
    std::string bytes;
    const auto append_unit = [&](char32_t unit) {
        const auto high = static_cast<char>(unit >> 8U);
        const auto low = static_cast<char>(unit & 0xFFU);
        bytes += charset == Charset::utf16le ? std::string{low, high} : std::string{high, low};
    };
    for (const char32_t c : text) {
        if (c >= 0x10000) {
            append_unit(0xD800 + ((c - 0x10000) >> 10U));
        }
        append_unit(c >= 0x10000 ? 0xDC00 + (c & 0x3FFU) : c);
    }
    return bytes;
}

std::string from_windows1252(std::string_view bytes) {
    std::string text;
    text.reserve(bytes.size());
    for (const char byte : bytes) {
        const char32_t c = static_cast<unsigned char>(byte);
        if (c < 0x80) {
            text += byte;
        } else {
            append_utf8(text, c < 0xA0 ? windows1252_extras[c - 0x80] : c);
        }
    }
    return text;
}

std::optional<std::string> to_windows1252(std::string_view text) {
    std::string bytes;
    for (const char32_t c : code_points(text)) {
        const std::size_t extra = windows1252_extras.find(c);
        if (extra == std::u32string_view::npos && c > 0xFF) {
            return std::nullopt;
        }
        bytes += static_cast<char>(extra == std::u32string_view::npos ? c : 0x80 + extra);
    }
    return bytes;
}

} // namespace

DecodedText decode_text(std::string bytes) {
    if (const std::optional<Encoding> utf16 = detect_utf16(bytes)) {
        return {from_utf16(std::string_view(bytes).substr(utf16->byte_order_mark ? 2 : 0), utf16->charset), *utf16};
    }
    const Encoding utf8{Charset::utf8, bytes.starts_with(utf8_mark)};
    bytes.erase(0, utf8.byte_order_mark ? utf8_mark.size() : 0);

    bool has_bad_byte = false;
    bool has_utf8 = utf8.byte_order_mark;
    for (std::size_t at = 0; at < bytes.size();) {
        const CodePoint c = code_point_at(bytes, at);
        has_bad_byte = has_bad_byte || (c.value == replacement_character && c.bytes == 1);
        has_utf8 = has_utf8 || c.bytes > 1;
        at += c.bytes;
    }
    if (!has_bad_byte) {
        return {std::move(bytes), utf8};
    }
    if (!has_utf8) {
        return {from_windows1252(bytes), {Charset::windows1252, false}};
    }
    std::string text;
    for (const char32_t c : code_points(bytes)) {
        append_utf8(text, c);
    }
    return {std::move(text), utf8};
}

std::optional<std::string> encode_text(std::string_view text, Encoding encoding) {
    std::string marked = std::string(encoding.byte_order_mark ? utf8_mark : "").append(text);
    switch (encoding.charset) {
    case Charset::utf8: return marked;
    case Charset::windows1252: return to_windows1252(text);
    default: return to_utf16(code_points(marked), encoding.charset);
    }
}

} // namespace cfg
