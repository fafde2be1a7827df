#include "server/topics/membership/topic.hpp"

#include "server/question/operands.hpp"
#include "server/render/grammar_json.hpp"
#include "server/topics/membership/derivations.hpp"
#include "server/topics/membership/messages.hpp"

namespace cfgls {
namespace {

ExitStatus answer_derives(const Question& question) {
    const std::shared_ptr<const Snapshot> snapshot = question.grammar(question.operands[0]);
    const AnyGrammar rules = snapshot->rules();
    const cfg::WordSplitter splitter(rules.grammar.terminal_names(), &rules.grammar.variable_names());
    cfg::Budget budget = question.answer_budget();
    const auto read_form = [&](std::string_view label, const std::string& text) {
        try {
            cfg::WordSplit form = read_word(text, splitter, budget, question.say);
            // A foreign symbol in TO cannot be derived. In FROM, it is a slip.
            if (const cfg::WordPiece* foreign = form.foreign(); foreign != nullptr && label == "FROM") {
                throw BadInput(question.say(msg::foreign_symbol, piece_formula(*foreign).plain()), foreign->offset,
                               foreign->length);
            }
            return form;
        } catch (const BadInput& bad) {
            throw located_failure(question, label, text, bad);
        }
    };
    const cfg::WordSplit from = read_form("FROM", question.operands[1]);
    const cfg::WordSplit to = read_form("TO", question.operands[2]);
    const cfg::RewritingVerdict verdict =
        to.foreign() != nullptr ? cfg::RewritingVerdict{false} : find_derivation(rules, from.form(), to.form(), budget);
    if (!question.wants_json()) {
        question.show(derives_page(rules, Formulas(snapshot->text()), from, to, verdict, question.say));
        return ExitStatus::answered;
    }
    Json json = {
        {"derives", verdict.derives ? Json(*verdict.derives) : Json()}, {"derivation", nullptr}, {"steps", nullptr}};
    if (verdict.derives == true) {
        add_derivation_json(json, rules, from.form(), verdict.steps);
    } else if (!verdict.derives) {
        json["reason"] = explain_no_verdict(verdict, question.say);
    }
    question.print_json(json);
    return ExitStatus::answered;
}

} // namespace

Topic derives_topic() {
    return {.name = "derives",
            .needs = Needs::any_type,
            .answer = answer_derives,
            .usage =
                Usage{Group::question, "FILE FROM TO", msg::derives_summary, {format_option}, msg::derives_details}};
}

} // namespace cfgls
