#include "server/topics/inclusion/topic.hpp"

#include "server/question/operands.hpp"
#include "server/render/grammar_json.hpp"
#include "server/topics/inclusion/inclusion.hpp"
#include "server/topics/inclusion/messages.hpp"

namespace cfgls {
namespace {

ExitStatus answer_subset(const Question& question) {
    const std::shared_ptr<const Snapshot> snapshot = question.grammar(question.operands[0]);
    const cfg::Grammar& grammar = snapshot->grammar();
    const std::string& expression = question.operands[1];
    cfg::Budget budget = question.answer_budget();
    const cfg::Regex regex = expression_argument(question, expression, grammar.terminal_names(), budget);
    const std::optional<cfg::Word> word = word_outside(grammar, regex, budget);
    Page page;
    if (question.has("--steps")) {
        add_inclusion_steps(page, snapshot->text(), expression, regex, budget, question.say);
    }
    page.add(Paragraph{inclusion_sentences(grammar, expression, word, question.say)});
    if (!question.wants_json()) {
        question.show(page);
        return ExitStatus::answered;
    }
    Json json = {{"subset", !word}};
    if (word) {
        json["word"] = word_json(grammar, *word);
    }
    if (question.has("--steps")) {
        json["solution"] = render(page, question.format());
    }
    question.print_json(json);
    return ExitStatus::answered;
}

} // namespace

Topic subset_topic() {
    return {.name = "subset",
            .answer = answer_subset,
            .usage = Usage{
                Group::question, "FILE REGEX", msg::subset_summary, {steps_option, format_option}, msg::regex_details}};
}

} // namespace cfgls
