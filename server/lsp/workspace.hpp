// The open documents, their diagnostics and their searches. For the session's lane only.
#pragma once

#include "server/lsp/client.hpp"
#include "server/lsp/open_document.hpp"
#include "server/lsp/scheduler.hpp"

namespace cfgls {

class Workspace {
public:
    Workspace(Client& client, Scheduler& scheduler);

    const Settings& settings() const { return settings_; }
    void configure(const Settings& settings);

    /// These take the parameters of the notifications.
    void open(const Json& params);
    void change(const Json& params);
    void close(const Json& params);
    void files_changed();

    /// Up to date, or null if it is not open.
    const OpenDocument* document(const std::string& uri);
    /// Publishes what is due. It runs by itself once the messages that are waiting have been taken.
    void review();

    void cut_search_short(const Json& token);
    /// Publishes what is due, and forgets every document.
    void shut_down();

private:
    void schedule_review();
    void review(OpenDocument& document);
    void renew_searches(OpenDocument& document);
    void publish(OpenDocument& document);
    std::shared_ptr<const Snapshot> snapshot_of(const std::filesystem::path& path);
    void take_findings(const Search& search);

    Client& client_;
    Scheduler& scheduler_;
    Settings settings_;
    Searcher searcher_;
    std::map<std::string, OpenDocument> documents_;
    bool review_is_scheduled_ = false;
};

} // namespace cfgls
