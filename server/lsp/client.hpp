// The editor at the other end: what it understands, and the way to send it messages.
#pragma once

#include "protocol/types.hpp"

#include <functional>
#include <map>

namespace cfgls {

using Json = lsp::Json;

enum class MessageType : std::uint8_t { error = 1, warning, info };

/// For the session's lane only.
class Client {
public:
    using Sender = std::function<void(const Json&)>;
    /// Gets the result, or nothing if the client answered with an error.
    using Callback = std::function<void(const std::optional<Json>&)>;

    explicit Client(Sender sender) : sender_(std::move(sender)) {}

    void send(const Json& message) const { sender_(message); }
    void notify(std::string_view method, Json params) const { send(lsp::notification(method, std::move(params))); }
    void show(MessageType type, const std::string& text) const {
        notify("window/showMessage", {{"type", type}, {"message", text}});
    }
    void log(MessageType type, const std::string& text) const {
        notify("window/logMessage", {{"type", type}, {"message", text}});
    }

    void ask(std::string_view method, Json params, Callback callback = {}) {
        if (callback) {
            awaited_.emplace(last_id_ + 1, std::move(callback));
        }
        send(lsp::request(++last_id_, method, std::move(params)));
    }

    void take_response(const lsp::Incoming& response) {
        if (auto entry = awaited_.extract(response.id)) {
            entry.mapped()(response.is_error ? std::nullopt : std::optional<Json>(std::in_place, response.payload));
        }
    }

    lsp::ClientCapabilities capabilities;
    /// The client's own command, if any, for a click on the code lens.
    std::string lens_command;

private:
    Sender sender_;
    std::int64_t last_id_ = 0;
    std::map<Json, Callback> awaited_;
};

} // namespace cfgls
