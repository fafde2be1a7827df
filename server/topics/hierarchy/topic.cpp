#include "server/topics/hierarchy/topic.hpp"

#include "server/render/grammar_json.hpp"
#include "server/topics/hierarchy/hierarchy.hpp"
#include "server/topics/hierarchy/messages.hpp"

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

ExitStatus answer_hierarchy(const Question& question) {
    const std::shared_ptr<const Snapshot> snapshot = question.grammar(question.operands[0]);
    question.give([&] { return classification_json(snapshot->reading()); },
                  [&] { return hierarchy_page(*snapshot, question.say); });
    return ExitStatus::answered;
}

} // namespace

Topic hierarchy_topic() {
    return {.name = "hierarchy",
            .needs = Needs::any_type,
            .answer = answer_hierarchy,
            .usage = Usage{Group::check, "FILE", msg::hierarchy_summary, {format_option}},
            .exercises = one_exercise("hierarchy", msg::hierarchy_title)};
}

} // namespace cfgls
