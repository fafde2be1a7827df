// A request about one document, and the handlers that answer it. To add one, list it in request.cpp.
#pragma once

#include "server/lsp/open_document.hpp"
#include "server/lsp/places.hpp"

namespace cfgls {

/// All that a handler may look at. It is a copy, so the handler can run on any lane.
struct Request { // NOLINT(bugprone-exception-escape): moving a Json does not throw
    Json params;
    std::string uri;
    std::int64_t version = 0;
    /// Its grammars.
    std::vector<OpenPart> parts;
    Settings settings;
    lsp::ClientCapabilities client;
    std::string lens_command;
    std::shared_ptr<std::atomic<bool>> cancelled = std::make_shared<std::atomic<bool>>(false);

    Wording say() const { return Wording(settings.language); }
    cfg::Budget budget(double seconds) const { return cfg::Budget({.seconds = seconds, .cancelled = cancelled.get()}); }
    Places places(const OpenPart& part) const { return {part, client.encoding}; }
    /// Null between the grammars of a sheet.
    const OpenPart* part_at(lsp::Position position) const;
    /// The grammar at or above the optional parameter `position`, or else the first. Null if there is none.
    const OpenPart* nearest_part() const;
    /// That grammar. Throws Refusal unless it is read whole.
    const OpenPart& whole_grammar(bool of_any_type = false) const;
    /// For this version only, if the client can be told so.
    Json workspace_edit(const OpenPart& part, const std::vector<cfg::Edit>& edits) const;
};

struct Handler {
    std::string_view method;
    Json (*answer)(const Request&);
    /// It runs off the session's lane, and can be cancelled.
    bool is_slow = false;
    /// Its answer is withheld if the document has changed meanwhile.
    bool makes_edits = false;
    /// Where the parameters name the document.
    std::string_view uri_path = "/textDocument/uri";
};

/// Null for an unknown method.
const Handler* find_handler(std::string_view method);
Json server_capabilities(const lsp::ClientCapabilities& client);

/// Commands that the client sends back: for one without code action literals, and after "Try to make LL(1)".
inline constexpr std::string_view apply_command = "cfgls.applyAction";
inline constexpr std::string_view conflicts_command = "cfgls.reportConflicts";

// action_requests.cpp
Json code_actions(const Request& request);
Json resolve_code_action(const Request& request);
/// Gives {"edit": WorkspaceEdit} or {"message": text}, or both, for the session to send.
Json execute_command(const Request& request);
Json prepare_rename(const Request& request);
Json rename(const Request& request);
Json formatting(const Request& request);

// cursor_requests.cpp
Json hover(const Request& request);
Json definition(const Request& request);
Json references(const Request& request);
Json highlights(const Request& request);
Json completion(const Request& request);

// document_requests.cpp
Json document_symbols(const Request& request);
Json folding_ranges(const Request& request);
Json semantic_tokens(const Request& request);
Json inlay_hints(const Request& request);
Json code_lenses(const Request& request);
Json list_solutions(const Request& request);
Json write_solution(const Request& request);

// panel_request.cpp
Json list_sections(const Request& request);
Json panel_section(const Request& request);

} // namespace cfgls
