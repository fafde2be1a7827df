#include "server/cli/commands.hpp"
#include "server/cli/input.hpp"
#include "server/cli/questions.hpp"
#include "server/features/questions/inclusion.hpp"
#include "server/render/grammar_json.hpp"
#include "server/render/messages/question_commands.hpp"

namespace cfgls {
namespace {

ExitStatus run_subset(const Invocation& call) {
    const std::unique_ptr<Snapshot> snapshot = load_grammar(call.operands[0], call.say);
    const cfg::Grammar& grammar = snapshot->grammar();
    const std::string& expression = call.operands[1];
    cfg::Budget budget = answer_budget(call);
    const cfg::Regex regex = expression_argument(call, expression, grammar.terminal_names(), budget);
    const std::optional<cfg::Word> word = word_outside(grammar, regex, budget);
    Page page;
    if (call.has("--steps")) {
        add_inclusion_steps(page, snapshot->text(), expression, regex, budget, call.say);
    }
    page.add(Paragraph{inclusion_sentences(grammar, expression, word, call.say)});
    if (!call.wants_json()) {
        print(render(page, call.format()));
        return ExitStatus::answered;
    }
    Json json = {{"subset", !word}};
    if (word) {
        json["word"] = word_json(grammar, *word);
    }
    if (call.has("--steps")) {
        json["solution"] = render(page, call.format());
    }
    print_json(json);
    return ExitStatus::answered;
}

} // namespace

Command subset_command() {
    return {"subset",   Group::question,   "FILE REGEX", msg::subset_summary, {steps_option, format_option},
            run_subset, msg::regex_details};
}

} // namespace cfgls
