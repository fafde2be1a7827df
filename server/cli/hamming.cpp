#include "grammar_core/automata/hamming.hpp"
#include "grammar_core/automata/minimize.hpp"
#include "server/cli/commands.hpp"
#include "server/cli/constructions.hpp"
#include "server/render/messages/course_commands.hpp"

namespace cfgls {
namespace {

ExitStatus run_hamming(const Invocation& call) {
    constexpr std::uint32_t greatest_distance = 1000;
    const std::uint32_t distance = number_within(call, call.operands[0], "K", 0, greatest_distance);
    cfg::Budget budget = answer_budget(call);
    const cfg::Regex regex = expression_over_alphabet(call, call.operands[1], distance > 0, budget);
    const cfg::Nfa centre = cfg::compact(cfg::to_nfa(regex, budget), regex.terminals.size(), budget);
    print_regular_language(call, cfg::hamming_neighbourhood(centre, distance, regex.terminals.size(), budget),
                           regex.terminals, budget);
    return ExitStatus::answered;
}

} // namespace

Command hamming_command() {
    return {
        "hamming",   Group::construction,   "K REGEX", msg::hamming_summary, {alphabet_option, draw_automaton_option},
        run_hamming, msg::new_regex_details};
}

} // namespace cfgls
