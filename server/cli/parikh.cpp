#include "server/features/questions/parikh.hpp"
#include "server/cli/commands.hpp"
#include "server/cli/input.hpp"
#include "server/cli/questions.hpp"
#include "server/render/grammar_json.hpp"
#include "server/render/messages/question_commands.hpp"

namespace cfgls {
namespace {

ExitStatus run_parikh(const Invocation& call) {
    const std::unique_ptr<Snapshot> snapshot = load_grammar(call.operands[0], call.say);
    cfg::Budget budget = answer_budget(call);
    const ParikhAnswer answer = find_parikh_image(snapshot->grammar(), budget);
    if (draw_if_asked(call, answer.automaton)) {
        return ExitStatus::answered;
    }
    if (!call.wants_json()) {
        print(render(parikh_page(answer, call.say), call.format()));
        return ExitStatus::answered;
    }
    Json sets = Json::array();
    for (const cfg::LinearSet& linear : answer.image) {
        sets.push_back({{"base", linear.base}, {"periods", linear.periods}});
    }
    print_json({{"terminals", answer.terminals},
                {"linear_sets", std::move(sets)},
                {"automaton", diagram_json(answer.automaton)}});
    return ExitStatus::answered;
}

} // namespace

Command parikh_command() {
    return {"parikh", Group::question, "FILE", msg::parikh_summary, {draw_automaton_option, format_option}, run_parikh};
}

} // namespace cfgls
