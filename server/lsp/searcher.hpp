// Runs searches in the background, and shows their progress in the editor.
#pragma once

#include "server/lsp/client.hpp"
#include "server/lsp/scheduler.hpp"
#include "server/search/searches.hpp"

namespace cfgls {

/// The work for one plan. Only `plan`, `known` and `cancelled` are touched off the session's lane.
struct Search {
    Search(SearchPlan wanted, Findings kept) : plan(std::move(wanted)), known(std::move(kept)) {}

    const SearchPlan plan;
    /// What an earlier search found that still holds.
    const Findings known;
    std::atomic<bool> cancelled = false;
    bool is_started = false;
    bool has_ended = false;
    /// All that is known so far.
    std::shared_ptr<const Findings> findings = std::make_shared<Findings>(known);
    /// Of its progress in the editor, or empty.
    std::string token;
};

/// For the session's lane only. A null search is ignored.
class Searcher {
public:
    /// `on_findings` is called when a search has more findings.
    Searcher(Client& client, Scheduler& scheduler, const Settings& settings,
             std::function<void(const Search&)> on_findings)
        : client_(client), scheduler_(scheduler), settings_(settings), on_findings_(std::move(on_findings)) {}

    /// Does nothing the second time.
    void start(const std::shared_ptr<Search>& search);
    /// Its findings are no longer wanted.
    void drop(const std::shared_ptr<Search>& search) const;
    /// The user has stopped it. It ends with what is known without searching.
    void cut_short(Search& search) const;

private:
    void run(const std::weak_ptr<Search>& weak);
    void end(Search& search, std::shared_ptr<const Findings> findings) const;
    void begin_progress(const std::weak_ptr<Search>& weak);
    void end_progress(Search& search) const;
    void send_progress(const std::string& token, Json value) const;

    Client& client_;
    Scheduler& scheduler_;
    const Settings& settings_;
    std::function<void(const Search&)> on_findings_;
    std::uint64_t last_token_ = 0;
};

} // namespace cfgls
