#include "protocol/json_rpc.hpp"

#include "protocol/json_text.hpp"

#include <charconv>

namespace lsp {
namespace {

/// The code unit of the `\uXXXX` with which the text starts, or 0.
unsigned escaped_unit(std::string_view text) {
    unsigned unit = 0;
    if (text.size() >= 6 && text.starts_with("\\u")) {
        std::from_chars(&text[2], &text[5] + 1, unit, 16);
    }
    return unit;
}

/// The length of the UTF-8 sequence with which the text starts, or 0 if it is not one.
std::size_t utf8_sequence_size(std::string_view text) {
    const auto byte = [&](std::size_t at) -> unsigned {
        return at < text.size() ? static_cast<unsigned char>(text[at]) : 0U;
    };
    const unsigned pair = (byte(0) << 8U) | byte(1);
    std::size_t size = 0;
    if (pair >= 0xC280 && pair < 0xE000) {
        size = 2;
    } else if (pair >= 0xE0A0 && pair < 0xF000 && (pair < 0xEDA0 || pair >= 0xEE00)) {
        size = 3;
    } else if (pair >= 0xF090 && pair < 0xF490) {
        size = 4;
    }
    for (std::size_t at = 1; at < size; ++at) {
        size = at < text.size() && is_continuation_byte(text[at]) ? size : 0;
    }
    return size;
}

std::string with_valid_characters(std::string_view text) {
    std::string valid;
    valid.reserve(text.size());
    while (!text.empty()) {
        std::size_t size = static_cast<unsigned char>(text[0]) < 0x80 ? 1 : utf8_sequence_size(text);
        bool is_valid = size > 0;
        if (const unsigned unit = escaped_unit(text); unit >= 0xD800 && unit < 0xE000) {
            is_valid = unit < 0xDC00 && escaped_unit(text.substr(6)) >> 10U == 0xDC00U >> 10U;
            size = is_valid ? 12 : 6;
        } else if (text.starts_with("\\\\")) {
            size = 2;
        }
        valid.append(is_valid ? text.substr(0, size) : "\xEF\xBF\xBD");
        text.remove_prefix(std::max<std::size_t>(size, 1));
    }
    return valid;
}

/// Copying a value recurses, so depth is bounded before any is built.
bool is_nested_too_deeply(std::string_view text) {
    std::size_t depth = 0;
    bool in_string = false;
    for (std::size_t at = 0; at < text.size() && depth <= max_json_depth; ++at) {
        const char c = text[at];
        at += c == '\\' ? 1U : 0U;
        in_string = in_string != (c == '"');
        depth += !in_string && (c == '[' || c == '{') ? 1U : 0U;
        depth -= !in_string && (c == ']' || c == '}') && depth > 0 ? 1U : 0U;
    }
    return depth > max_json_depth;
}

Incoming invalid(ErrorCode code, const std::string& why, const Json& id = nullptr) {
    return {.payload = error_response(id, Error(code, why))};
}

} // namespace

Incoming parse_message(const Frame& frame) {
    if (frame.fault == Frame::Fault::bad_header) {
        return invalid(ErrorCode::parse_error, "The header has no valid Content-Length.");
    }
    if (frame.fault == Frame::Fault::too_large) {
        return invalid(ErrorCode::invalid_request,
                       "The message is over " + std::to_string(max_message_size >> 20U) + " MB.");
    }
    if (is_nested_too_deeply(frame.content)) {
        return invalid(ErrorCode::parse_error,
                       "The JSON is nested more than " + std::to_string(max_json_depth) + " deep.");
    }
    Json message = Json::parse(frame.content, nullptr, false);
    if (message.is_discarded()) {
        message = Json::parse(with_valid_characters(frame.content), nullptr, false);
    }
    if (message.is_discarded()) {
        return invalid(ErrorCode::parse_error, "The message is not valid JSON.");
    }
    if (!message.is_object()) {
        return invalid(ErrorCode::invalid_request, "A message must be a JSON object.");
    }
    const bool has_id = message.contains("id");
    if (has_id && !message.contains("method") && (message.contains("result") || message.contains("error"))) {
        return {Incoming::Kind::response, message["id"], "", std::move(message["result"]), message.contains("error")};
    }
    const Json id = message["id"].is_string() || message["id"].is_number_integer() ? message["id"] : Json();
    if (message["jsonrpc"] != "2.0" || !message["method"].is_string() || (has_id && id.is_null())) {
        return invalid(ErrorCode::invalid_request,
                       R"(A message needs "jsonrpc": "2.0", a method, and an id that is an integer or a string.)", id);
    }
    return {has_id ? Incoming::Kind::request : Incoming::Kind::notification, id, message["method"],
            std::move(message["params"])};
}

Json request(const Json& id, std::string_view method, Json params) {
    Json message = notification(method, std::move(params));
    message["id"] = id;
    return message;
}

Json notification(std::string_view method, Json params) {
    Json message = {{"jsonrpc", "2.0"}, {"method", method}};
    if (!params.is_null()) {
        message["params"] = std::move(params);
    }
    return message;
}

Json response(const Json& id, Json result) { return {{"jsonrpc", "2.0"}, {"id", id}, {"result", std::move(result)}}; }

Json error_response(const Json& id, const Error& error) {
    return {{"jsonrpc", "2.0"}, {"id", id}, {"error", {{"code", error.code()}, {"message", error.what()}}}};
}

std::string serialise(const Json& message) { return frame(json_text(message)); }

} // namespace lsp
