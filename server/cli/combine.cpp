#include "grammar_core/construct/closure.hpp"
#include "grammar_core/construct/product.hpp"
#include "server/cli/commands.hpp"
#include "server/cli/constructions.hpp"
#include "server/cli/input.hpp"
#include "server/render/messages/course_commands.hpp"

namespace cfgls {
namespace {

ExitStatus run_combine(const Invocation& call) {
    enum class Operation : std::uint8_t { unite, concatenate, star, mirror, intersect };
    constexpr std::array arguments = {" LEFT RIGHT", " LEFT RIGHT", " FILE", " FILE", " FILE REGEX"};
    const std::size_t index =
        call.as_choice(call.operands[0], "OP", {"union", "concat", "star", "mirror", "intersect"});
    const auto operation = static_cast<Operation>(index);
    require_operands(call, operation == Operation::star || operation == Operation::mirror ? 2 : 3,
                     "combine " + call.operands[0] + arguments.at(index));
    if (operation == Operation::unite || operation == Operation::concatenate) {
        forbid_second_standard_input(call, call.operands);
    }
    const std::unique_ptr<Snapshot> first = load_grammar(call.operands[1], call.say);
    const cfg::Grammar& grammar = first->grammar();
    switch (operation) {
    case Operation::unite:
        print_new_grammar(call, cfg::union_of(grammar, load_grammar(call.operands[2], call.say)->grammar()));
        break;
    case Operation::concatenate:
        print_new_grammar(call, cfg::concatenation_of(grammar, load_grammar(call.operands[2], call.say)->grammar()));
        break;
    case Operation::star: print_new_grammar(call, cfg::star_of(grammar)); break;
    case Operation::mirror: print_new_grammar(call, cfg::mirror_of(grammar)); break;
    case Operation::intersect: {
        cfg::Budget budget = answer_budget(call);
        const cfg::Regex regex = expression_argument(call, call.operands[2], grammar.terminal_names(), budget);
        print_new_grammar(call, cfg::intersection_of(grammar, cfg::to_nfa(regex, budget), budget));
    }
    }
    return ExitStatus::answered;
}

} // namespace

Command combine_command() {
    return {"combine", Group::construction, "OP FILE [ARG]",     msg::combine_summary,
            {},        run_combine,         msg::combine_details};
}

} // namespace cfgls
