#include "server/lsp/searcher.hpp"

#include "server/lsp/messages.hpp"
#include "server/platform/memory.hpp"
#include "server/topics/ambiguity/messages.hpp"

namespace cfgls {
namespace {

/// A search that ends sooner shows no progress.
constexpr std::chrono::milliseconds progress_delay{700};

bool is_running(const std::shared_ptr<Search>& search) { return search && !search->cancelled && !search->has_ended; }

} // namespace

void Searcher::start(const std::shared_ptr<Search>& search) {
    if (!search || std::exchange(search->is_started, true)) {
        return;
    }
    // Weak, so that a search which waits for its turn is freed as soon as an edit replaces it.
    const std::weak_ptr<Search> weak = search;
    scheduler_.post(Lane::search, [this, weak] { run(weak); });
    if (client_.capabilities.shows_progress) {
        scheduler_.post_after(progress_delay, [this, weak] { begin_progress(weak); });
    }
}

void Searcher::run(const std::weak_ptr<Search>& weak) {
    const auto report = [this, weak](cfg::Length length) {
        scheduler_.post(Lane::session, [this, weak, length] {
            if (const std::shared_ptr<Search> search = weak.lock(); search && !search->token.empty()) {
                send_progress(search->token, {{"kind", "report"},
                                              {"cancellable", true},
                                              {"message", Wording(settings_.language)(msg::clear_up_to, length)}});
            }
        });
    };
    const auto share = [this, weak](const Findings& so_far) {
        scheduler_.post(Lane::session, [this, weak, so_far] {
            if (const std::shared_ptr<Search> search = weak.lock(); is_running(search)) {
                search->findings = std::make_shared<Findings>(so_far);
                on_findings_(*search);
            }
        });
    };
    const auto started = std::chrono::steady_clock::now();
    auto findings = std::make_shared<Findings>();
    std::string failure;
    bool ran_to_its_end = false;
    if (const std::shared_ptr<Search> search = weak.lock(); search && !search->cancelled) {
        try {
            *findings = run_searches(search->plan, {&search->cancelled, report, share, search->known});
            ran_to_its_end = true;
        } catch (const std::exception& error) {
            failure = search->cancelled ? "" : error.what();
        }
    }
    // A brief search has taken little. One that an edit has cancelled leaves its memory to the next.
    if (ran_to_its_end && std::chrono::steady_clock::now() - started > std::chrono::milliseconds(50)) {
        release_free_memory();
    }
    scheduler_.post(Lane::session, [this, weak, findings, failure] {
        if (!failure.empty()) {
            client_.log(MessageType::error, failure);
        }
        if (const std::shared_ptr<Search> search = weak.lock(); is_running(search)) {
            end(*search, findings);
        }
    });
}

void Searcher::end(Search& search, std::shared_ptr<const Findings> findings) const {
    search.findings = std::move(findings);
    search.has_ended = true;
    end_progress(search);
    on_findings_(search);
}

void Searcher::drop(const std::shared_ptr<Search>& search) const {
    if (search) {
        search->cancelled = true;
        end_progress(*search);
    }
}

void Searcher::cut_short(Search& search) const {
    search.cancelled = true;
    SearchPlan without_time = search.plan;
    without_time.seconds = 0;
    end(search, std::make_shared<Findings>(run_searches(without_time, {.known = *search.findings})));
}

void Searcher::begin_progress(const std::weak_ptr<Search>& weak) {
    if (!is_running(weak.lock())) {
        return;
    }
    const std::string token = "cfgls/search/" + std::to_string(++last_token_);
    client_.ask("window/workDoneProgress/create", {{"token", token}},
                [this, token, weak](const std::optional<Json>& result) {
                    if (!result) {
                        return;
                    }
                    send_progress(token, {{"kind", "begin"},
                                          {"title", Wording(settings_.language)(msg::checking_grammar)},
                                          {"cancellable", true}});
                    if (const std::shared_ptr<Search> search = weak.lock(); is_running(search)) {
                        search->token = token;
                    } else {
                        send_progress(token, {{"kind", "end"}});
                    }
                });
}

void Searcher::end_progress(Search& search) const {
    if (!search.token.empty()) {
        send_progress(std::exchange(search.token, ""), {{"kind", "end"}});
    }
}

void Searcher::send_progress(const std::string& token, Json value) const {
    client_.notify("$/progress", {{"token", token}, {"value", std::move(value)}});
}

} // namespace cfgls
