// Writing the diagnostics is a large part of a keystroke, and the library decodes and copies each byte by itself.
// So the usual values are written here, and all that needs care is left to the library.
#include "protocol/json_text.hpp"

#include <utility>

namespace lsp {
namespace {

/// Whether it has no character to escape, and only those whose UTF-8 is evidently well formed.
bool needs_no_care(std::string_view text) {
    int awaited = 0;
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        if (awaited > 0) {
            if ((byte & 0xC0U) != 0x80U) {
                return false;
            }
            --awaited;
        } else if (byte >= 0xC2 && byte <= 0xEC && byte != 0xE0) {
            awaited = byte < 0xE0 ? 1 : 2;
        } else if (byte < ' ' || byte >= 0x80 || c == '"' || c == '\\') {
            return false;
        }
    }
    return awaited == 0;
}

std::string by_library(const Json& value) { return value.dump(-1, ' ', false, Json::error_handler_t::replace); }

void append_string(std::string& out, const std::string& text) {
    if (needs_no_care(text)) {
        out += '"';
        out += text;
        out += '"';
    } else {
        out += by_library(text);
    }
}

// NOLINTNEXTLINE(misc-no-recursion): as deep as the server's own messages, like the library's writer
void append_value(std::string& out, const Json& value) {
    if (value.is_string()) {
        append_string(out, value.get_ref<const std::string&>());
    } else if (value.is_number_unsigned()) {
        out += std::to_string(value.get<std::uint64_t>());
    } else if (value.is_number_integer()) {
        out += std::to_string(value.get<std::int64_t>());
    } else if (value.is_object() && !value.empty()) {
        char opening = '{';
        for (const auto& [key, member] : value.get_ref<const Json::object_t&>()) {
            out += std::exchange(opening, ',');
            append_string(out, key);
            out += ':';
            append_value(out, member);
        }
        out += '}';
    } else if (value.is_array() && !value.empty()) {
        char opening = '[';
        for (const Json& element : value) {
            out += std::exchange(opening, ',');
            append_value(out, element);
        }
        out += ']';
    } else {
        out += by_library(value);
    }
}

} // namespace

std::string json_text(const Json& value) {
    std::string out;
    append_value(out, value);
    return out;
}

} // namespace lsp
