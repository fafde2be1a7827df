// The six functions of utf8proc that grammar_core calls. Debian ships the library only as machine code.
#include <utf8proc.h>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <iterator>

/// In imports.js. The result comes from malloc.
extern "C" char* cfgls_to_nfc(const utf8proc_uint8_t* text, utf8proc_ssize_t size, utf8proc_ssize_t* result_size);

namespace {

/// The characters from `first` up to the next run have the same facts.
struct CharacterRun {
    std::int32_t first;
    std::uint8_t category;
    std::uint8_t width;
    std::int32_t to_lower;
};

// NOLINTNEXTLINE(modernize-avoid-c-arrays): the size is the table's
constexpr CharacterRun character_runs[] = {
#include "unicode_table.inc"
};

const CharacterRun& run_of(std::int32_t c) {
    const auto is_before = [](std::int32_t value, const CharacterRun& run) { return value < run.first; };
    return *std::prev(
        std::upper_bound(std::begin(character_runs), std::end(character_runs), std::max(c, 0), is_before));
}

int encoded_size(std::uint32_t c) { return 1 + int{c >= 0x80} + int{c >= 0x800} + int{c >= 0x10000}; }

} // namespace

utf8proc_category_t utf8proc_category(utf8proc_int32_t c) {
    return static_cast<utf8proc_category_t>(run_of(c).category);
}

int utf8proc_charwidth(utf8proc_int32_t c) { return run_of(c).width; }

utf8proc_int32_t utf8proc_tolower(utf8proc_int32_t c) { return c + run_of(c).to_lower; }

utf8proc_ssize_t utf8proc_iterate(const utf8proc_uint8_t* text, utf8proc_ssize_t size, utf8proc_int32_t* result) {
    const int marks = std::countl_one(text[0]);
    const int bytes = std::max(marks, 1);
    if (marks == 1 || bytes > 4 || bytes > size) {
        return UTF8PROC_ERROR_INVALIDUTF8;
    }
    std::uint32_t c = text[0] & (0x7FU >> marks);
    for (int at = 1; at < bytes; ++at) {
        if (std::countl_one(text[at]) != 1) {
            return UTF8PROC_ERROR_INVALIDUTF8;
        }
        c = (c << 6U) | (text[at] & 0x3FU);
    }
    *result = static_cast<utf8proc_int32_t>(c);
    const bool is_surrogate = c >= 0xD800 && c <= 0xDFFF;
    return encoded_size(c) == bytes && c <= 0x10FFFF && !is_surrogate ? bytes : UTF8PROC_ERROR_INVALIDUTF8;
}

utf8proc_ssize_t utf8proc_encode_char(utf8proc_int32_t code_point, utf8proc_uint8_t* result) {
    auto c = static_cast<std::uint32_t>(code_point);
    if (c > 0x10FFFF) {
        return 0;
    }
    const int bytes = encoded_size(c);
    for (int at = bytes - 1; at > 0; --at, c >>= 6U) {
        result[at] = static_cast<utf8proc_uint8_t>(0x80U | (c & 0x3FU));
    }
    result[0] = static_cast<utf8proc_uint8_t>(bytes == 1 ? c : (0xFF00U >> bytes) | c);
    return bytes;
}

utf8proc_ssize_t utf8proc_map(const utf8proc_uint8_t* text, utf8proc_ssize_t size, utf8proc_uint8_t** result,
                              utf8proc_option_t options) {
    if (options != UTF8PROC_COMPOSE) {
        return UTF8PROC_ERROR_INVALIDOPTS;
    }
    utf8proc_ssize_t result_size = UTF8PROC_ERROR_INVALIDUTF8;
    *result = reinterpret_cast<utf8proc_uint8_t*>(cfgls_to_nfc(text, size, &result_size));
    return result_size;
}
