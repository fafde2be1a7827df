#include "server/lsp/request.hpp"

#include "server/editing/colours.hpp"
#include "server/lsp/messages.hpp"
#include "server/render/refusal.hpp"

namespace cfgls {

const Handler* find_handler(std::string_view method) {
    static const std::vector<Handler> handlers = {
        {"textDocument/codeAction", code_actions, true, true},
        {"codeAction/resolve", resolve_code_action, true, true, "/data/uri"},
        {"workspace/executeCommand", execute_command, true, true, "/arguments/0/uri"},
        {"textDocument/prepareRename", prepare_rename},
        {"textDocument/rename", rename},
        {"textDocument/formatting", formatting},
        {"textDocument/hover", hover},
        {"textDocument/definition", definition},
        {"textDocument/references", references},
        {"textDocument/documentHighlight", highlights},
        {"textDocument/completion", completion},
        {"textDocument/documentSymbol", document_symbols, true},
        {"textDocument/foldingRange", folding_ranges, true},
        {"textDocument/semanticTokens/full", semantic_tokens, true},
        {"textDocument/semanticTokens/range", semantic_tokens, true},
        {"textDocument/inlayHint", inlay_hints},
        {"textDocument/codeLens", code_lenses, true},
        {"cfgls/solutions", list_solutions},
        {"cfgls/solution", write_solution, true},
        {"cfgls/sections", list_sections},
        {"cfgls/panel", panel_section, true},
    };
    const auto found = std::find_if(handlers.begin(), handlers.end(),
                                    [&](const Handler& handler) { return handler.method == method; });
    return found == handlers.end() ? nullptr : &*found;
}

Json server_capabilities(const lsp::ClientCapabilities& client) {
    constexpr int incremental = 2;
    Json json;
    json["positionEncoding"] = client.encoding == lsp::PositionEncoding::utf8 ? "utf-8" : "utf-16";
    json["textDocumentSync"] = {{"openClose", true}, {"change", incremental}, {"save", true}};
    for (const char* provider :
         {"hoverProvider", "definitionProvider", "referencesProvider", "documentHighlightProvider",
          "documentSymbolProvider", "foldingRangeProvider", "documentFormattingProvider", "inlayHintProvider"}) {
        json[provider] = true;
    }
    const Json action_options = {
        {"codeActionKinds", {"quickfix", "refactor.rewrite", "refactor.inline", "refactor.extract", "source"}},
        {"resolveProvider", true}};
    json["codeActionProvider"] = client.action_literals ? action_options : Json(true);
    json["renameProvider"] = client.prepare_rename ? Json{{"prepareProvider", true}} : Json(true);
    json["executeCommandProvider"]["commands"] = Json::array({apply_command, conflicts_command});
    json["completionProvider"]["triggerCharacters"] = Json::array({"%"});
    json["codeLensProvider"]["resolveProvider"] = false;
    json["semanticTokensProvider"] = {{"full", true}, {"range", true}};
    json["semanticTokensProvider"]["legend"] = {{"tokenTypes", colour_names},
                                                {"tokenModifiers", Json::array({"declaration", "alternate"})}};
    return json;
}

const OpenPart* Request::part_at(lsp::Position position) const {
    const auto found =
        std::find_if(parts.begin(), parts.end(), [&](const OpenPart& part) { return part.has_line(position.line); });
    return found == parts.end() ? nullptr : &*found;
}

const OpenPart* Request::nearest_part() const {
    const std::uint64_t line = params.contains("position") ? params.at("position").get<lsp::Position>().line : 0;
    const OpenPart* nearest = nullptr;
    for (const OpenPart& part : parts) {
        // The fence that opens a block counts as its own.
        nearest = nearest == nullptr || part.first_line() <= line + 1 ? &part : nearest;
    }
    return nearest;
}

const OpenPart& Request::whole_grammar(bool of_any_type) const {
    const OpenPart* part = nearest_part();
    const auto suits = [&](const cfg::Reading& reading) {
        return of_any_type ? reading.problems.empty() && reading.start_range : reading.is_complete();
    };
    if (part == nullptr || !suits(part->snapshot->reading())) {
        throw Refusal(say()(msg::needs_whole_grammar));
    }
    return *part;
}

Json Request::workspace_edit(const OpenPart& part, const std::vector<cfg::Edit>& edits) const {
    Json json;
    if (client.versioned_edits) {
        Json& change = json["documentChanges"].emplace_back();
        change["textDocument"] = {{"uri", uri}, {"version", version}};
        change["edits"] = places(part).encode(edits);
    } else {
        json["changes"][uri] = places(part).encode(edits);
    }
    return json;
}

} // namespace cfgls
