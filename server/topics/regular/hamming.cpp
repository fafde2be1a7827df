#include "server/topics/regular/topic.hpp"

#include "grammar_core/automata/hamming.hpp"
#include "grammar_core/automata/minimize.hpp"
#include "server/question/operands.hpp"
#include "server/topics/regular/expressions.hpp"
#include "server/topics/regular/messages.hpp"

namespace cfgls {
namespace {

ExitStatus answer_hamming(const Question& question) {
    constexpr std::uint32_t greatest_distance = 1000;
    const std::uint32_t distance = number_within(question, question.operands[0], "K", 0, greatest_distance);
    cfg::Budget budget = question.answer_budget();
    const cfg::Regex regex = expression_over_alphabet(question, question.operands[1], distance > 0, budget);
    const cfg::Nfa centre = cfg::compact(cfg::to_nfa(regex, budget), regex.terminals.size(), budget);
    print_regular_language(question, cfg::hamming_neighbourhood(centre, distance, regex.terminals.size(), budget),
                           regex.terminals, budget);
    return ExitStatus::answered;
}

} // namespace

Topic hamming_topic() {
    return {.name = "hamming",
            .answer = answer_hamming,
            .usage = Usage{Group::construction,
                           "K REGEX",
                           msg::hamming_summary,
                           {alphabet_option, draw_automaton_option},
                           msg::new_regex_details}};
}

} // namespace cfgls
