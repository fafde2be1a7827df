#include "server/lsp/session.hpp"

#include "grammar_core/edit/rewrite.hpp"
#include "server/lsp/configuration.hpp"
#include "server/lsp/messages.hpp"
#include "server/question/messages.hpp"
#include "server/render/refusal.hpp"

namespace cfgls {
namespace {

/// How long the last requests may go on once the editor wants to leave.
constexpr std::chrono::milliseconds grace_period{500};

/// The response that `answer` leads to, whatever it throws.
template <typename Answer> Json response_of(const Json& id, const Wording& say, const Answer& answer) {
    using enum lsp::ErrorCode;
    try {
        return answer();
    } catch (const lsp::Error& error) {
        return lsp::error_response(id, error);
    } catch (const Json::exception& error) {
        return lsp::error_response(id, {invalid_params, error.what()});
    } catch (const Refusal& refusal) {
        return lsp::error_response(id, {request_failed, refusal.what()});
    } catch (const cfg::Unwritable&) {
        return lsp::error_response(id, {request_failed, say(msg::result_unwritable)});
    } catch (const cfg::Exhausted& exhausted) {
        return lsp::error_response(
            id, {exhausted.resource() == cfg::Resource::cancelled ? request_cancelled : request_failed,
                 say(msg::request_too_hard)});
    } catch (const std::exception& error) {
        return lsp::error_response(id, {internal_error, error.what()});
    }
}

} // namespace

void Session::receive(const lsp::Incoming& message) {
    if (state_ == State::ended) {
        return;
    }
    try {
        switch (message.kind) {
        case lsp::Incoming::Kind::invalid: client_.send(message.payload); break;
        case lsp::Incoming::Kind::response: client_.take_response(message); break;
        case lsp::Incoming::Kind::notification: take_notification(message.method, message.payload); break;
        case lsp::Incoming::Kind::request:
            if (const Json response = response_of(message.id, Wording(workspace_.settings().language),
                                                  [&] { return take_request(message); });
                !response.is_null()) {
                client_.send(response);
            }
            break;
        }
    } catch (const std::exception& error) {
        client_.log(MessageType::error, message.method + ": " + error.what());
    }
}

Json Session::take_request(const lsp::Incoming& message) {
    if (message.method == "initialize" && state_ == State::starting) {
        return lsp::response(message.id, initialize(message.payload));
    }
    if (state_ == State::starting) {
        throw lsp::Error(lsp::ErrorCode::server_not_initialized, "The first request must be initialize.");
    }
    if (state_ == State::shut_down || message.method == "initialize") {
        throw lsp::Error(lsp::ErrorCode::invalid_request, state_ == State::shut_down
                                                              ? "The server is shut down."
                                                              : "The server is initialized already.");
    }
    if (message.method == "shutdown") {
        workspace_.review();
        state_ = State::shut_down;
        after_pending_requests([this, id = message.id] {
            workspace_.shut_down();
            client_.send(lsp::response(id, nullptr));
        });
        return nullptr;
    }
    const Handler* handler = find_handler(message.method);
    if (handler == nullptr) {
        throw lsp::Error(lsp::ErrorCode::method_not_found, "Unknown method: " + message.method);
    }
    return dispatch(*handler, message);
}

void Session::take_notification(const std::string& method, const Json& params) {
    if (method == "exit") {
        end();
    } else if (method == "$/cancelRequest") {
        for (auto [request, last] = pending_.equal_range(lsp::field(params, "/id")); request != last; ++request) {
            *request->second = true;
        }
    } else if (state_ != State::running) {
        return;
    } else if (method == "initialized") {
        register_interests();
        fetch_configuration();
    } else if (method == "textDocument/didOpen") {
        workspace_.open(params);
    } else if (method == "textDocument/didChange") {
        workspace_.change(params);
    } else if (method == "textDocument/didClose") {
        workspace_.close(params);
    } else if (method == "textDocument/didSave" || method == "workspace/didChangeWatchedFiles") {
        workspace_.files_changed();
    } else if (method == "window/workDoneProgress/cancel") {
        workspace_.cut_search_short(params.at("token"));
    } else if (method == "workspace/didChangeConfiguration") {
        if (const Json& section = lsp::field(params, "/settings/cfgls"); section.is_object()) {
            configure(section);
        } else {
            fetch_configuration();
        }
    }
}

Json Session::initialize(const Json& params) {
    if (!params.is_object()) {
        throw lsp::Error(lsp::ErrorCode::invalid_params, "The parameters of initialize must be an object.");
    }
    const auto text_at = [&](std::string_view path) {
        return lsp::field(params, path).is_string() ? lsp::field(params, path).get<std::string>() : "";
    };
    language_of_editor_ = language_of_locale(text_at("/locale"));
    client_.lens_command = text_at("/initializationOptions/lensCommand");
    const Json& options = lsp::field(params, "/initializationOptions");
    // Before the capabilities are known, as no request may be sent yet.
    configure(options.contains("cfgls") ? options.at("cfgls") : options);
    client_.capabilities = lsp::read_capabilities(lsp::field(params, "/capabilities"));
    if (const Json& process = lsp::field(params, "/processId");
        process.is_number_integer() && process > 0 && hooks_.watch_process) {
        hooks_.watch_process(process.get<int>());
    }
    state_ = State::running;
    return {{"capabilities", server_capabilities(client_.capabilities)},
            {"serverInfo", {{"name", "cfgls"}, {"version", CFGLS_VERSION}}}};
}

void Session::register_interests() {
    Json registrations = Json::array();
    if (client_.capabilities.registers_configuration) {
        registrations.push_back({{"id", "settings"},
                                 {"method", "workspace/didChangeConfiguration"},
                                 {"registerOptions", {{"section", "cfgls"}}}});
    }
    if (client_.capabilities.registers_watchers) {
        Json& files = registrations.emplace_back(Json{{"id", "files"}, {"method", "workspace/didChangeWatchedFiles"}});
        for (const char* pattern : {"**/*.cfg", "**/*.bnf", "**/*.ebnf"}) {
            files["registerOptions"]["watchers"].push_back({{"globPattern", pattern}});
        }
    }
    if (!registrations.empty()) {
        client_.ask("client/registerCapability", {{"registrations", registrations}});
    }
}

void Session::fetch_configuration() {
    if (client_.capabilities.configuration) {
        Json params;
        params["items"][0]["section"] = "cfgls";
        client_.ask("workspace/configuration", params, [this](const std::optional<Json>& sections) {
            if (sections && state_ == State::running && lsp::field(*sections, "/0").is_object()) {
                configure(sections->at(0));
            }
        });
    }
}

void Session::configure(const Json& section) {
    const Configuration configuration = read_configuration(section, language_of_editor_);
    for (const std::string& name : configuration.rejected) {
        client_.show(MessageType::warning, Wording(configuration.settings.language)(msg::bad_setting, name));
    }
    workspace_.configure(configuration.settings);
}

Json Session::dispatch(const Handler& handler, const lsp::Incoming& message) {
    const Json& uri = lsp::field(message.payload, handler.uri_path);
    if (handler.answer == resolve_code_action && message.payload.contains("title") &&
        !message.payload.contains("data")) {
        return lsp::response(message.id, message.payload);
    }
    const OpenDocument* document = uri.is_string() ? workspace_.document(uri) : nullptr;
    if (document == nullptr) {
        throw lsp::Error(lsp::ErrorCode::invalid_params, uri.is_string() ? uri.get<std::string>() + " is not open."
                                                                         : "The parameters name no document.");
    }
    const auto request =
        std::make_shared<const Request>(Request{message.payload, document->uri, document->version, document->grammars(),
                                                workspace_.settings(), client_.capabilities, client_.lens_command});
    if (!handler.is_slow) {
        return lsp::response(message.id, handler.answer(*request));
    }
    const auto entry = pending_.emplace(message.id, request->cancelled);
    scheduler_.post(Lane::request, [this, &handler, request, entry, id = message.id] {
        const auto response = std::make_shared<Json>(response_of(id, request->say(), [&] {
            return *request->cancelled ? Json() : lsp::response(id, handler.answer(*request));
        }));
        scheduler_.post(Lane::session, [this, &handler, request, entry, id, response] {
            client_.send(
                response_of(id, request->say(), [&] { return conclude(handler, *request, std::move(*response)); }));
            pending_.erase(entry);
            for (const std::function<void()>& task :
                 pending_.empty() ? std::exchange(when_none_is_pending_, {}) : std::vector<std::function<void()>>()) {
                task();
            }
        });
    });
    return nullptr;
}

Json Session::conclude(const Handler& handler, const Request& request, Json response) {
    if (*request.cancelled) {
        throw lsp::Error(lsp::ErrorCode::request_cancelled, "The request was cancelled.");
    }
    const OpenDocument* document = workspace_.document(request.uri);
    const std::vector<OpenPart> grammars = document != nullptr ? document->grammars() : std::vector<OpenPart>();
    const bool is_current = document != nullptr && document->version == request.version &&
                            std::equal(grammars.begin(), grammars.end(), request.parts.begin(), request.parts.end(),
                                       [](const OpenPart& a, const OpenPart& b) { return a.snapshot == b.snapshot; });
    if (handler.makes_edits && !is_current) {
        throw lsp::Error(lsp::ErrorCode::content_modified, request.say()(msg::document_changed));
    }
    if (handler.answer == execute_command && response.contains("result")) {
        const Json effects = std::exchange(response["result"], nullptr);
        if (effects.contains("edit")) {
            client_.ask("workspace/applyEdit", {{"edit", effects.at("edit")}});
        }
        if (effects.contains("message")) {
            client_.show(MessageType::info, effects.at("message"));
        }
    }
    return response;
}

void Session::after_pending_requests(std::function<void()> task) {
    if (pending_.empty()) {
        task();
        return;
    }
    when_none_is_pending_.push_back(std::move(task));
    scheduler_.post_after(grace_period, [this] {
        for (const auto& [id, cancelled] : pending_) {
            *cancelled = true;
        }
    });
}

void Session::end() {
    const State last = std::exchange(state_, State::ended);
    if (last != State::ended) {
        after_pending_requests([this, last] {
            workspace_.shut_down();
            hooks_.exit(last == State::shut_down ? 0 : 1);
        });
    }
}

} // namespace cfgls
