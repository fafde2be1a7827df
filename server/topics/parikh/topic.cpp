#include "server/topics/parikh/topic.hpp"

#include "server/question/operands.hpp"
#include "server/render/grammar_json.hpp"
#include "server/topics/parikh/messages.hpp"
#include "server/topics/parikh/parikh.hpp"

namespace cfgls {
namespace {

Json parikh_json(const ParikhAnswer& answer) {
    Json sets = Json::array();
    for (const cfg::LinearSet& linear : answer.image) {
        sets.push_back({{"base", linear.base}, {"periods", linear.periods}});
    }
    return {{"terminals", answer.terminals},
            {"linear_sets", std::move(sets)},
            {"automaton", diagram_json(answer.automaton)}};
}

ExitStatus answer_parikh(const Question& question) {
    const std::shared_ptr<const Snapshot> snapshot = question.grammar(question.operands[0]);
    cfg::Budget budget = question.answer_budget();
    const ParikhAnswer answer = find_parikh_image(snapshot->grammar(), budget);
    if (!draw_if_asked(question, answer.automaton)) {
        question.give([&] { return parikh_json(answer); }, [&] { return parikh_page(answer, question.say); });
    }
    return ExitStatus::answered;
}

} // namespace

Topic parikh_topic() {
    return {.name = "parikh",
            .answer = answer_parikh,
            .usage = Usage{Group::question, "FILE", msg::parikh_summary, {draw_automaton_option, format_option}},
            .exercises = one_exercise("parikh", msg::parikh_title)};
}

} // namespace cfgls
