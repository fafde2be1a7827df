// The requests that edit a document.
#include "server/lsp/request.hpp"

#include "server/editing/formatting.hpp"
#include "server/editing/offers.hpp"
#include "server/editing/rename.hpp"
#include "server/lsp/messages.hpp"
#include "server/render/refusal.hpp"
#include "server/topics/ll1/table.hpp"

namespace cfgls {
namespace {

/// For the one action that the user chose, and for all those of a list together.
constexpr double seconds_for_chosen_action = 30;
constexpr double seconds_for_listed_actions = 3;
/// Past this size of grammar, edits that nobody may want are not worth computing, if the client has another way.
constexpr std::size_t largest_eager_grammar = 3000;

bool is_wanted(const std::string& kind, const Json& only) {
    // Most source actions change the language, so they stay out of the light bulb's menu.
    if (!only.is_array()) {
        return !kind.starts_with("source.") || kind == "source.fixAll";
    }
    return std::any_of(only.begin(), only.end(), [&](const Json& base) {
        return base == kind || base.get<std::string>().empty() || kind.starts_with(base.get<std::string>() + ".");
    });
}

Json command_json(const std::string& title, std::string_view name, const Json& argument) {
    return {{"title", title}, {"command", name}, {"arguments", Json::array({argument})}};
}

/// What finds an action again. Listing is cheap, so the server keeps nothing in between.
Json action_key(const Request& request, const Action& action) {
    return {{"uri", request.uri},
            {"version", request.version},
            {"range", request.params.at("range")},
            {"kind", action.kind},
            {"title", action.title}};
}

struct ChosenAction {
    const OpenPart& part;
    Action action;
};

ChosenAction find_action(const Request& request, const Json& key) {
    const auto range = key.at("range").get<lsp::Range>();
    if (const OpenPart* part = request.part_at(range.start); part != nullptr && key.at("version") == request.version) {
        for (Offer& offer :
             offers_at(*part->snapshot, request.places(*part).decode(range), *part->diagnostics, request.say())) {
            if (key.at("kind") == offer.action.kind && key.at("title") == offer.action.title) {
                return {*part, std::move(offer.action)};
            }
        }
    }
    throw lsp::Error(lsp::ErrorCode::content_modified, request.say()(msg::document_changed));
}

/// Null if the action is refused and the client cannot show that.
Json action_literal(const Request& request, const OpenPart& part, const Offer& offer, cfg::Budget& budget) {
    const Action& action = offer.action;
    Json json = {{"title", action.title}, {"kind", action.kind}};
    for (const std::size_t index : offer.diagnostics) {
        json["diagnostics"].push_back(
            diagnostic_json((*part.diagnostics)[index], request.places(part), request.uri, request.client));
    }
    if (action.is_preferred && request.client.preferred_actions) {
        json["isPreferred"] = true;
    }
    if (action.reports_conflicts) {
        json["command"] =
            command_json(action.title, conflicts_command, {{"uri", request.uri}, {"line", part.first_line()}});
    }
    if (request.client.resolves_action_edits) {
        json["data"] = action_key(request, action);
        return json;
    }
    if (request.client.apply_edit && part.snapshot->grammar().size() > largest_eager_grammar) {
        json["command"] = command_json(action.title, apply_command, action_key(request, action));
        return json;
    }
    try {
        json["edit"] = request.workspace_edit(part, action.edits(*part.snapshot, budget));
    } catch (const Refusal& refusal) {
        json["disabled"]["reason"] = refusal.what();
        return request.client.disabled_actions ? json : Json();
    }
    return json;
}

} // namespace

Json code_actions(const Request& request) {
    const auto range = request.params.at("range").get<lsp::Range>();
    const OpenPart* part = request.part_at(range.start);
    Json actions = Json::array();
    if (part == nullptr || !(request.client.action_literals || request.client.apply_edit)) {
        return actions;
    }
    cfg::Budget budget = request.budget(seconds_for_listed_actions);
    for (const Offer& offer :
         offers_at(*part->snapshot, request.places(*part).decode(range), *part->diagnostics, request.say())) {
        if (!is_wanted(offer.action.kind, lsp::field(request.params, "/context/only"))) {
            continue;
        }
        Json action = request.client.action_literals
                          ? action_literal(request, *part, offer, budget)
                          : command_json(offer.action.title, apply_command, action_key(request, offer.action));
        if (!action.is_null()) {
            actions.push_back(std::move(action));
        }
    }
    return actions;
}

Json resolve_code_action(const Request& request) {
    const ChosenAction chosen = find_action(request, request.params.at("data"));
    cfg::Budget budget = request.budget(seconds_for_chosen_action);
    Json action = request.params;
    action["edit"] = request.workspace_edit(chosen.part, chosen.action.edits(*chosen.part.snapshot, budget));
    return action;
}

Json execute_command(const Request& request) {
    const Json& name = request.params.at("command");
    const Json& argument = request.params.at("arguments").at(0);
    if (name == conflicts_command) {
        const OpenPart* part = request.part_at({argument.at("line").get<std::uint32_t>(), 0});
        return part == nullptr ? Json() : Json{{"message", ll1_verdict(part->snapshot->text(), request.say()).plain()}};
    }
    if (name != apply_command || !request.client.apply_edit) {
        throw lsp::Error(lsp::ErrorCode::invalid_params, "Unknown command.");
    }
    const ChosenAction chosen = find_action(request, argument);
    cfg::Budget budget = request.budget(seconds_for_chosen_action);
    const std::vector<cfg::Edit> edits = chosen.action.edits(*chosen.part.snapshot, budget);
    Json effects = {{"edit", request.workspace_edit(chosen.part, edits)}};
    if (chosen.action.reports_conflicts) {
        effects["message"] =
            ll1_verdict(Snapshot(chosen.part.snapshot->source().text_with(edits)).text(), request.say()).plain();
    }
    return effects;
}

Json prepare_rename(const Request& request) {
    const auto position = request.params.at("position").get<lsp::Position>();
    const OpenPart* part = request.part_at(position);
    if (part == nullptr) {
        return nullptr;
    }
    const Places places = request.places(*part);
    const cfg::Occurrence symbol = renamed_at(*part->snapshot, places.decode(position), request.say());
    return {{"range", places.encode(symbol.range)}, {"placeholder", part->snapshot->grammar().name(symbol.symbol)}};
}

Json rename(const Request& request) {
    const auto position = request.params.at("position").get<lsp::Position>();
    const OpenPart* part = request.part_at(position);
    if (part == nullptr) {
        return nullptr;
    }
    return request.workspace_edit(*part, rename_edits(*part->snapshot, request.places(*part).decode(position),
                                                      request.params.at("newName"), request.say()));
}

Json formatting(const Request& request) {
    Json edits = Json::array();
    for (const OpenPart& part : request.parts) {
        const Json more = Places(*part.host, request.client.encoding).encode(formatting_edits(part));
        edits.insert(edits.end(), more.begin(), more.end());
    }
    return edits;
}

} // namespace cfgls
