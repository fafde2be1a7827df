#include "server/topics/closure/topic.hpp"

#include "grammar_core/construct/dyck.hpp"
#include "server/question/new_grammar.hpp"
#include "server/question/operands.hpp"
#include "server/topics/closure/messages.hpp"

namespace cfgls {
namespace {

ExitStatus answer_dyck(const Question& question) {
    constexpr std::uint32_t most_pairs = 10'000;
    const std::uint32_t pairs = number_within(question, question.operands[0], "N", 1, most_pairs);
    print_new_grammar(question, cfg::dyck_grammar(pairs, question.has("--letters") ? cfg::DyckLetters::numbered
                                                                                   : cfg::DyckLetters::brackets));
    return ExitStatus::answered;
}

} // namespace

Topic dyck_topic() {
    return {.name = "dyck",
            .answer = answer_dyck,
            .usage = Usage{Group::construction, "N", msg::dyck_summary, {{"--letters", "", msg::letters_help}}}};
}

} // namespace cfgls
