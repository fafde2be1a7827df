// The bytes of a file as UTF-8 text, and back.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace cfg {

enum class Charset : std::uint8_t { utf8, utf16le, utf16be, windows1252 };

struct Encoding {
    Charset charset = Charset::utf8;
    bool byte_order_mark = false;
};

struct DecodedText {
    std::string text;
    Encoding encoding;
};

/// UTF-16 is known by its mark or its zero bytes. Anything else is UTF-8, unless it has bytes that are not UTF-8
/// and no character that is: then it is Windows-1252. Damaged characters become U+FFFD.
DecodedText decode_text(std::string bytes);

/// Nothing if the charset lacks one of the characters.
std::optional<std::string> encode_text(std::string_view text, Encoding encoding);

} // namespace cfg
