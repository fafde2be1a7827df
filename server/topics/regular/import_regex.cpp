#include "server/topics/regular/topic.hpp"

#include "server/question/operands.hpp"
#include "server/topics/regular/expressions.hpp"
#include "server/topics/regular/messages.hpp"

namespace cfgls {
namespace {

ExitStatus answer_import_regex(const Question& question) {
    cfg::Budget budget = question.answer_budget();
    const cfg::Regex regex = expression_over_alphabet(question, question.operands[0], false, budget);
    print_regular_language(question, cfg::to_nfa(regex, budget), regex.terminals, budget);
    return ExitStatus::answered;
}

} // namespace

Topic import_regex_topic() {
    return {.name = "import regex",
            .answer = answer_import_regex,
            .usage = Usage{Group::construction,
                           "REGEX",
                           msg::import_regex_summary,
                           {alphabet_option, draw_automaton_option},
                           msg::new_regex_details}};
}

} // namespace cfgls
