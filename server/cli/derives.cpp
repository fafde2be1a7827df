#include "server/cli/commands.hpp"
#include "server/cli/input.hpp"
#include "server/cli/questions.hpp"
#include "server/features/questions/derivations.hpp"
#include "server/render/grammar_json.hpp"
#include "server/render/messages/question_commands.hpp"
#include "server/render/messages/questions.hpp"

namespace cfgls {
namespace {

ExitStatus run_derives(const Invocation& call) {
    const std::unique_ptr<Snapshot> snapshot = load_grammar(call.operands[0], call.say, Needs::any_type);
    const std::optional<cfg::GeneralGrammar> general = general_rules(snapshot->reading());
    const AnyGrammar rules = any_grammar(snapshot->grammar(), general);
    const cfg::WordSplitter splitter(rules.grammar.terminal_names(), &rules.grammar.variable_names());
    cfg::Budget budget = answer_budget(call);
    const auto read_form = [&](std::string_view label, const std::string& text) {
        try {
            cfg::WordSplit form = read_word(text, splitter, budget, call.say);
            // A foreign symbol in TO cannot be derived. In FROM, it is a slip.
            if (const cfg::WordPiece* foreign = form.foreign(); foreign != nullptr && label == "FROM") {
                throw BadInput(call.say(msg::foreign_symbol, piece_formula(*foreign).plain()), foreign->offset,
                               foreign->length);
            }
            return form;
        } catch (const BadInput& bad) {
            throw located_failure(call, label, text, bad);
        }
    };
    const cfg::WordSplit from = read_form("FROM", call.operands[1]);
    const cfg::WordSplit to = read_form("TO", call.operands[2]);
    const cfg::RewritingVerdict verdict =
        to.foreign() != nullptr ? cfg::RewritingVerdict{false} : find_derivation(rules, from.form(), to.form(), budget);
    if (!call.wants_json()) {
        print(render(derives_page(rules, Formulas(snapshot->text()), from, to, verdict, call.say), call.format()));
        return ExitStatus::answered;
    }
    Json json = {
        {"derives", verdict.derives ? Json(*verdict.derives) : Json()}, {"derivation", nullptr}, {"steps", nullptr}};
    if (verdict.derives == true) {
        add_derivation_json(json, rules, from.form(), verdict.steps);
    } else if (!verdict.derives) {
        json["reason"] = explain_no_verdict(verdict, call.say);
    }
    print_json(json);
    return ExitStatus::answered;
}

} // namespace

Command derives_command() {
    return {"derives",       Group::question, "FILE FROM TO",      msg::derives_summary,
            {format_option}, run_derives,     msg::derives_details};
}

} // namespace cfgls
