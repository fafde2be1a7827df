#include "server/cli/commands.hpp"
#include "server/cli/input.hpp"
#include "server/features/course/parsers.hpp"
#include "server/render/grammar_json.hpp"
#include "server/render/messages/course_commands.hpp"

namespace cfgls {
namespace {

ExitStatus run_generate(const Invocation& call) {
    const std::size_t language =
        call.as_choice(call.operands[0], "TARGET", {parser_language_names.begin(), parser_language_names.end()});
    const std::string program =
        generate_parser(*load_grammar(call.operands[1], call.say), static_cast<ParserLanguage>(language), call.say);
    call.wants_json() ? print_json({{"text", program}}) : print(program);
    return ExitStatus::answered;
}

} // namespace

Command generate_command() {
    return {"generate", Group::construction, "TARGET FILE",        msg::generate_summary,
            {},         run_generate,        msg::generate_details};
}

} // namespace cfgls
