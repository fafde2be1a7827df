#include "grammar_core/construct/dyck.hpp"
#include "server/cli/commands.hpp"
#include "server/cli/constructions.hpp"
#include "server/render/messages/course_commands.hpp"

namespace cfgls {
namespace {

ExitStatus run_dyck(const Invocation& call) {
    constexpr std::uint32_t most_pairs = 10'000;
    const std::uint32_t pairs = number_within(call, call.operands[0], "N", 1, most_pairs);
    print_new_grammar(call, cfg::dyck_grammar(pairs, call.has("--letters") ? cfg::DyckLetters::numbered
                                                                           : cfg::DyckLetters::brackets));
    return ExitStatus::answered;
}

} // namespace

Command dyck_command() {
    return {"dyck", Group::construction, "N", msg::dyck_summary, {{"--letters", "", msg::letters_help}}, run_dyck};
}

} // namespace cfgls
