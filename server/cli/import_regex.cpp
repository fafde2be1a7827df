#include "server/cli/commands.hpp"
#include "server/cli/constructions.hpp"
#include "server/render/messages/course_commands.hpp"

namespace cfgls {
namespace {

ExitStatus run_import_regex(const Invocation& call) {
    cfg::Budget budget = answer_budget(call);
    const cfg::Regex regex = expression_over_alphabet(call, call.operands[0], false, budget);
    print_regular_language(call, cfg::to_nfa(regex, budget), regex.terminals, budget);
    return ExitStatus::answered;
}

} // namespace

Command import_regex_command() {
    return {"import regex",
            Group::construction,
            "REGEX",
            msg::import_regex_summary,
            {alphabet_option, draw_automaton_option},
            run_import_regex,
            msg::new_regex_details};
}

} // namespace cfgls
