#include "server/features/course/hierarchy.hpp"
#include "server/cli/commands.hpp"
#include "server/cli/input.hpp"
#include "server/render/grammar_json.hpp"
#include "server/render/messages/course_commands.hpp"

namespace cfgls {
namespace {

Json classification_json(const cfg::Reading& reading) {
    // In the order of cfg::GrammarClass.
    constexpr std::array keys = {"right_regular", "left_regular", "linear", "context_free", "monotone"};
    const Hierarchy hierarchy(reading);
    Json json = {{"chomsky_type", hierarchy.classes.chomsky_type()}, {"obstacles", Json::object()}};
    for (const std::uint32_t kind : cfg::indices(keys)) {
        const std::uint32_t rule = hierarchy.classes.obstacles.at(kind);
        json["classes"][keys.at(kind)] = rule == cfg::none;
        if (rule != cfg::none) {
            json["obstacles"][keys.at(kind)] = {
                {"line", reading.alternatives[hierarchy.alternatives[rule]].range.begin.line + 1},
                {"head", form_json(reading.grammar, hierarchy.grammar.rules[rule].head)},
                {"body", form_json(reading.grammar, hierarchy.grammar.rules[rule].body)}};
        }
    }
    return json;
}

ExitStatus run_hierarchy(const Invocation& call) {
    const std::unique_ptr<Snapshot> snapshot = load_grammar(call.operands[0], call.say, Needs::any_type);
    call.wants_json() ? print_json(classification_json(snapshot->reading()))
                      : print(render(hierarchy_page(*snapshot, call.say), call.format()));
    return ExitStatus::answered;
}

} // namespace

Command hierarchy_command() {
    return {"hierarchy", Group::check, "FILE", msg::hierarchy_summary, {format_option}, run_hierarchy};
}

} // namespace cfgls
