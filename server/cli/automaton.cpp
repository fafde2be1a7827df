#include "server/cli/commands.hpp"
#include "server/cli/input.hpp"
#include "server/cli/questions.hpp"
#include "server/features/course/regular.hpp"
#include "server/render/grammar_json.hpp"
#include "server/render/messages/course_commands.hpp"
#include "server/render/messages/question_commands.hpp"

namespace cfgls {
namespace {

enum class RegularForm : std::uint8_t { nfa, dfa, regex };

Json regular_json(const RegularLanguage& language, cfg::Budget& budget) {
    const auto dfa = unless_too_large(budget, [&](cfg::Budget& share) { return language.minimal_dfa(share); });
    const auto regex = unless_too_large(budget, [&](cfg::Budget& share) { return language.regex(share); });
    return {{"nfa", diagram_json(language.nfa())},
            {"dfa", dfa ? diagram_json(*dfa) : Json()},
            {"regex", regex ? Json(*regex) : Json()}};
}

void print_regular_form(const Invocation& call, const RegularLanguage& language, RegularForm form,
                        cfg::Budget& budget) {
    if (form == RegularForm::regex) {
        if (call.has("--draw")) {
            throw Failure(call.say(msg::options_clash, "--draw", "--only regex"));
        }
        call.wants_json() ? print_json({{"regex", language.regex(budget)}}) : print(language.regex(budget) + "\n");
        return;
    }
    const Diagram diagram = form == RegularForm::nfa ? language.nfa() : language.minimal_dfa(budget);
    if (draw_if_asked(call, diagram)) {
        return;
    }
    if (call.wants_json()) {
        print_json({{form == RegularForm::nfa ? "nfa" : "dfa", diagram_json(diagram)}});
        return;
    }
    Page page;
    add_diagram(page, diagram, call.say);
    print(render(page, call.format()));
}

ExitStatus run_automaton(const Invocation& call) {
    const std::optional<std::size_t> only = call.choice("--only", {"nfa", "dfa", "regex"});
    const std::unique_ptr<Snapshot> snapshot = load_grammar(call.operands[0], call.say);
    cfg::Budget budget = answer_budget(call);
    const RegularLanguage language(snapshot->grammar(), budget, call.say);
    if (only || call.has("--draw")) {
        print_regular_form(call, language, only ? static_cast<RegularForm>(*only) : RegularForm::dfa, budget);
    } else if (call.wants_json()) {
        print_json(regular_json(language, budget));
    } else {
        print(render(language.page(budget, call.say), call.format()));
    }
    return ExitStatus::answered;
}

} // namespace

Command automaton_command() {
    return {"automaton",
            Group::construction,
            "FILE",
            msg::automaton_summary,
            {{"--only", "FORM", msg::only_help}, draw_automaton_option, format_option},
            run_automaton,
            msg::automaton_details};
}

} // namespace cfgls
