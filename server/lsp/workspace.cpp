#include "server/lsp/workspace.hpp"

#include "server/diagnostics/diagnose.hpp"
#include "server/lsp/places.hpp"
#include "server/lsp/uri.hpp"
#include "server/platform/memory.hpp"

namespace cfgls {
namespace {

const std::string& uri_in(const Json& params) {
    return params.at("textDocument").at("uri").get_ref<const std::string&>();
}

bool says_the_same(const std::vector<Diagnostic>& a, const std::vector<Diagnostic>& b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(), [](const Diagnostic& x, const Diagnostic& y) {
        return x.range == y.range && x.severity == y.severity && x.message == y.message;
    });
}

/// When only claims have changed, what was found stays on the screen and is not searched for again.
std::shared_ptr<Search> search_after(const std::vector<std::shared_ptr<Search>>& old, SearchPlan plan) {
    const auto earlier = std::find_if(old.begin(), old.end(), [&](const std::shared_ptr<Search>& known) {
        return known && known->plan.grammar == plan.grammar;
    });
    Findings kept = earlier == old.end() ? Findings() : findings_kept((*earlier)->plan, *(*earlier)->findings, plan);
    return std::make_shared<Search>(std::move(plan), std::move(kept));
}

} // namespace

Workspace::Workspace(Client& client, Scheduler& scheduler)
    : client_(client), scheduler_(scheduler),
      searcher_(client, scheduler, settings_, [this](const Search& search) { take_findings(search); }) {}

void Workspace::configure(const Settings& settings) {
    if (std::exchange(settings_, settings) == settings) {
        return;
    }
    for (auto& [uri, document] : documents_) {
        document.needs_review = true;
    }
    schedule_review();
    if (client_.capabilities.refreshes_code_lenses) {
        client_.ask("workspace/codeLens/refresh", nullptr);
    }
    if (client_.capabilities.refreshes_inlay_hints) {
        client_.ask("workspace/inlayHint/refresh", nullptr);
    }
}

void Workspace::open(const Json& params) {
    const Json& item = params.at("textDocument");
    const std::string& uri = uri_in(params);
    OpenDocument opened{uri, item.value("version", std::int64_t{0}), kind_named(item.value("languageId", ""), uri),
                        DocumentText(item.at("text").get_ref<const std::string&>())};
    OpenDocument& document = documents_[uri];
    opened.searches = std::move(document.searches);
    document = std::move(opened);
    files_changed();
}

void Workspace::change(const Json& params) {
    const auto found = documents_.find(uri_in(params));
    if (found == documents_.end()) {
        throw std::invalid_argument(uri_in(params) + " is not open");
    }
    const Json& version = lsp::field(params, "/textDocument/version");
    found->second.change(params.at("contentChanges"), client_.capabilities.encoding);
    found->second.version = version.is_number_integer() ? version.get<std::int64_t>() : found->second.version + 1;
    files_changed();
}

void Workspace::close(const Json& params) {
    if (const auto found = documents_.find(uri_in(params)); found != documents_.end()) {
        for (const std::shared_ptr<Search>& search : found->second.searches) {
            searcher_.drop(search);
        }
        documents_.erase(found);
        release_free_memory();
        // Again once its searches and requests have stopped.
        scheduler_.post_after(std::chrono::milliseconds(200), release_free_memory);
        client_.notify("textDocument/publishDiagnostics", {{"uri", uri_in(params)}, {"diagnostics", Json::array()}});
        files_changed();
    }
}

void Workspace::files_changed() {
    for (auto& [uri, document] : documents_) {
        document.needs_review = document.needs_review || document.names_other_files();
    }
    schedule_review();
}

const OpenDocument* Workspace::document(const std::string& uri) {
    const auto found = documents_.find(uri);
    if (found == documents_.end()) {
        return nullptr;
    }
    review(found->second);
    return &found->second;
}

void Workspace::schedule_review() {
    if (!std::exchange(review_is_scheduled_, true)) {
        scheduler_.post(Lane::session, [this] { review(); });
    }
}

void Workspace::review() {
    review_is_scheduled_ = false;
    for (auto& [uri, document] : documents_) {
        try {
            review(document);
        } catch (const std::exception& error) {
            client_.log(MessageType::error, uri + ": " + error.what());
        }
    }
}

void Workspace::review(OpenDocument& document) {
    if (!document.needs_review) {
        return;
    }
    document.read_parts();
    renew_searches(document);
    publish(document);
    document.needs_review = false;
    document.old_parts.clear();
    // Only now, so that a search never competes with the quick diagnostics.
    for (const std::shared_ptr<Search>& search : document.searches) {
        searcher_.start(search);
    }
}

void Workspace::renew_searches(OpenDocument& document) {
    const Surroundings surroundings{path_of_uri(document.uri),
                                    [this](const std::filesystem::path& path) { return snapshot_of(path); }};
    std::vector<std::shared_ptr<Search>> old = std::exchange(document.searches, {});
    for (OpenPart& part : document.parts) {
        std::optional<SearchPlan> plan = plan_searches(part, settings_, surroundings);
        std::shared_ptr<Search> search;
        if (plan) {
            const auto same = std::find_if(old.begin(), old.end(), [&](const std::shared_ptr<Search>& known) {
                return known && known->plan == *plan;
            });
            search = same == old.end() ? search_after(old, std::move(*plan)) : std::move(*same);
        }
        part.findings = search ? search->findings : std::make_shared<Findings>();
        part.is_searching = search && !search->has_ended;
        document.searches.push_back(std::move(search));
    }
    for (const std::shared_ptr<Search>& search : old) {
        searcher_.drop(search);
    }
}

void Workspace::publish(OpenDocument& document) {
    bool is_news = !std::exchange(document.is_published, true);
    for (OpenPart& part : document.parts) {
        auto diagnostics = std::make_shared<std::vector<Diagnostic>>(diagnose(part, settings_, *part.findings));
        is_news = is_news || !part.diagnostics || !says_the_same(*part.diagnostics, *diagnostics);
        part.diagnostics = std::move(diagnostics);
    }
    if (!is_news) {
        return;
    }
    Json params = {{"uri", document.uri}, {"version", document.version}, {"diagnostics", Json::array()}};
    for (const OpenPart& part : document.parts) {
        const Places places(part, client_.capabilities.encoding);
        for (const Diagnostic& diagnostic : *part.diagnostics) {
            params["diagnostics"].push_back(diagnostic_json(diagnostic, places, document.uri, client_.capabilities));
        }
    }
    client_.notify("textDocument/publishDiagnostics", std::move(params));
}

std::shared_ptr<const Snapshot> Workspace::snapshot_of(const std::filesystem::path& path) {
    std::error_code ignored;
    for (auto& [uri, document] : documents_) {
        const std::filesystem::path known = path_of_uri(uri);
        if (!is_sheet(document.kind.value_or(DocumentKind::grammar)) && !known.empty() &&
            (known == path.lexically_normal() || std::filesystem::equivalent(known, path, ignored))) {
            document.read_parts();
            return document.parts.front().snapshot;
        }
    }
    return nullptr;
}

void Workspace::take_findings(const Search& search) {
    for (auto& [uri, document] : documents_) {
        const auto is_this = [&](const std::shared_ptr<Search>& known) { return known.get() == &search; };
        document.needs_review =
            document.needs_review || std::any_of(document.searches.begin(), document.searches.end(), is_this);
    }
    schedule_review();
    if (client_.capabilities.refreshes_code_lenses) {
        client_.ask("workspace/codeLens/refresh", nullptr);
    }
}

void Workspace::cut_search_short(const Json& token) {
    for (const auto& [uri, document] : documents_) {
        for (const std::shared_ptr<Search>& search : document.searches) {
            if (search && !search->token.empty() && token == search->token) {
                searcher_.cut_short(*search);
            }
        }
    }
}

void Workspace::shut_down() {
    review();
    for (const auto& [uri, document] : std::exchange(documents_, {})) {
        for (const std::shared_ptr<Search>& search : document.searches) {
            searcher_.drop(search);
        }
    }
}

} // namespace cfgls
