// One conversation with an editor, from `initialize` to `exit`. It does no I/O and starts no thread.
#pragma once

#include "server/lsp/request.hpp"
#include "server/lsp/workspace.hpp"

namespace cfgls {

/// For the session's lane only. It must outlive the tasks that it posts.
class Session {
public:
    struct Hooks {
        Client::Sender send;
        /// Called once, with the exit status, when every request has its response.
        std::function<void(int)> exit;
        /// Given the editor's process, if it names one.
        std::function<void(int)> watch_process{};
    };

    Session(Hooks hooks, Scheduler& scheduler)
        : hooks_(std::move(hooks)), scheduler_(scheduler), client_(hooks_.send), workspace_(client_, scheduler) {}

    /// Never throws: a message that fails gets an error, and the session goes on.
    void receive(const lsp::Incoming& message);
    /// The input has ended, or the editor has. The same as `exit`.
    void end();

private:
    enum class State : std::uint8_t { starting, running, shut_down, ended };

    /// The response, or null if it comes later. The same for `dispatch`.
    Json take_request(const lsp::Incoming& message);
    void take_notification(const std::string& method, const Json& params);
    Json initialize(const Json& params);
    void register_interests();
    void fetch_configuration();
    void configure(const Json& section);

    Json dispatch(const Handler& handler, const lsp::Incoming& message);
    /// Back on the session's lane, with what a slow handler has answered.
    Json conclude(const Handler& handler, const Request& request, Json response);
    void after_pending_requests(std::function<void()> task);

    Hooks hooks_;
    Scheduler& scheduler_;
    Client client_;
    Workspace workspace_;
    State state_ = State::starting;
    Language language_of_editor_ = Language::english;
    /// The slow requests that have no response yet, with their cancellation flags.
    std::multimap<Json, std::shared_ptr<std::atomic<bool>>> pending_;
    std::vector<std::function<void()>> when_none_is_pending_;
};

} // namespace cfgls
