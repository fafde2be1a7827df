#include "server/topics/closure/topic.hpp"

#include "grammar_core/construct/closure.hpp"
#include "grammar_core/construct/product.hpp"
#include "server/question/new_grammar.hpp"
#include "server/question/operands.hpp"
#include "server/topics/closure/messages.hpp"

namespace cfgls {
namespace {

ExitStatus answer_combine(const Question& question) {
    enum class Operation : std::uint8_t { unite, concatenate, star, mirror, intersect };
    constexpr std::array arguments = {" LEFT RIGHT", " LEFT RIGHT", " FILE", " FILE", " FILE REGEX"};
    const std::size_t index =
        question.as_choice(question.operands[0], "OP", {"union", "concat", "star", "mirror", "intersect"});
    const auto operation = static_cast<Operation>(index);
    require_operands(question, operation == Operation::star || operation == Operation::mirror ? 2 : 3,
                     "combine " + question.operands[0] + arguments.at(index));
    if (operation == Operation::unite || operation == Operation::concatenate) {
        forbid_second_standard_input(question, question.operands);
    }
    const std::shared_ptr<const Snapshot> first = question.expanded_grammar(question.operands[1]);
    const cfg::Grammar& grammar = first->grammar();
    switch (operation) {
    case Operation::unite:
        print_new_grammar(question, cfg::union_of(grammar, question.expanded_grammar(question.operands[2])->grammar()));
        break;
    case Operation::concatenate:
        print_new_grammar(question,
                          cfg::concatenation_of(grammar, question.expanded_grammar(question.operands[2])->grammar()));
        break;
    case Operation::star: print_new_grammar(question, cfg::star_of(grammar)); break;
    case Operation::mirror: print_new_grammar(question, cfg::mirror_of(grammar)); break;
    case Operation::intersect: {
        cfg::Budget budget = question.answer_budget();
        const cfg::Regex regex = expression_argument(question, question.operands[2], grammar.terminal_names(), budget);
        print_new_grammar(question, cfg::intersection_of(grammar, cfg::to_nfa(regex, budget), budget));
    }
    }
    return ExitStatus::answered;
}

} // namespace

Topic combine_topic() {
    return {.name = "combine",
            .answer = answer_combine,
            .usage = Usage{Group::construction, "OP FILE [ARG]", msg::combine_summary, {}, msg::combine_details}};
}

} // namespace cfgls
