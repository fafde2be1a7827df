// JSON-RPC 2.0, as LSP uses it.
#pragma once

#include "protocol/framing.hpp"

#include <nlohmann/json.hpp>

#include <stdexcept>

namespace lsp {

using Json = nlohmann::json;

/// Whether a byte of UTF-8 is inside a character, and not its first.
inline bool is_continuation_byte(char byte) { return static_cast<unsigned char>(byte) >> 6U == 2; }

inline constexpr std::size_t max_json_depth = 200;

enum class ErrorCode : std::int32_t {
    parse_error = -32700,
    invalid_request = -32600,
    method_not_found = -32601,
    invalid_params = -32602,
    internal_error = -32603,
    server_not_initialized = -32002,
    request_cancelled = -32800,
    content_modified = -32801,
    request_failed = -32803,
};

/// A handler throws this to answer with an error.
class Error : public std::runtime_error {
public:
    Error(ErrorCode code, const std::string& message) : std::runtime_error(message), code_(code) {}
    ErrorCode code() const { return code_; }

private:
    ErrorCode code_;
};

struct Incoming { // NOLINT(bugprone-exception-escape): moving a Json does not throw
    enum class Kind : std::uint8_t { request, notification, response, invalid };

    Kind kind = Kind::invalid;
    Json id{};
    std::string method{};
    /// The parameters; the result of a response; or the answer to send to an invalid message.
    Json payload{};
    /// Of a response.
    bool is_error = false;
};

/// Bytes that are not UTF-8 and lone surrogates become U+FFFD, so that a document with one stays in step.
Incoming parse_message(const Frame& frame);

Json request(const Json& id, std::string_view method, Json params);
Json notification(std::string_view method, Json params);
Json response(const Json& id, Json result);
Json error_response(const Json& id, const Error& error);

/// The framed bytes.
std::string serialise(const Json& message);

} // namespace lsp
