// A session without threads or clocks, whose lanes a test runs by hand.
#pragma once

#include "server/lsp/session.hpp"

#include <deque>

namespace cfgls::test {

class ManualScheduler : public Scheduler {
public:
    void post(Lane lane, Task task) override { lanes_.at(static_cast<std::size_t>(lane)).push_back(std::move(task)); }
    /// No time passes here.
    void post_after(std::chrono::milliseconds, Task) override {}

    void run(Lane lane) {
        for (std::deque<Task>& tasks = lanes_.at(static_cast<std::size_t>(lane)); !tasks.empty(); tasks.pop_front()) {
            tasks.front()();
        }
    }

    void run_all() {
        for (const Lane lane : {Lane::session, Lane::request, Lane::search, Lane::session}) {
            run(lane);
        }
    }

private:
    std::array<std::deque<Task>, 3> lanes_;
};

class ManualSession {
public:
    explicit ManualSession(std::string_view initialize = R"({"capabilities": {}})") {
        request("initialize", Json::parse(initialize));
        sent.clear();
    }

    void request(const std::string& method, Json params) {
        session.receive({lsp::Incoming::Kind::request, ++last_id, method, std::move(params)});
    }
    void notify(const std::string& method, Json params) {
        session.receive({lsp::Incoming::Kind::notification, nullptr, method, std::move(params)});
    }

    void open(const std::string& text) {
        notify("textDocument/didOpen",
               {{"textDocument", {{"uri", "file:///g.cfg"}, {"version", version}, {"text", text}}}});
    }
    void change(const Json& change) {
        notify("textDocument/didChange", {{"textDocument", {{"uri", "file:///g.cfg"}, {"version", ++version}}},
                                          {"contentChanges", Json::array({change})}});
    }
    /// A request about the open document.
    void ask(const std::string& method, Json params = {}) {
        params["textDocument"]["uri"] = "file:///g.cfg";
        request(method, std::move(params));
    }

    std::vector<Json> sent;
    int version = 1;
    int last_id = 0;
    ManualScheduler scheduler;
    Session session{{[this](const Json& message) { sent.push_back(message); }, [](int) {}}, scheduler};
};

} // namespace cfgls::test
