#include "grammar_core/automata/minimize.hpp"
#include "server/cli/commands.hpp"
#include "server/cli/input.hpp"
#include "server/cli/questions.hpp"
#include "server/features/questions/saturation.hpp"
#include "server/render/grammar_json.hpp"
#include "server/render/messages/question_commands.hpp"
#include "server/render/messages/questions.hpp"

namespace cfgls {
namespace {

/// The grammar's terminals, with their numbers, then the variables that have a name of their own.
cfg::NameTable symbol_names(const cfg::Grammar& grammar) {
    cfg::NameTable names = grammar.terminal_names();
    for (const std::string& name : grammar.variable_names()) {
        names.add(name);
    }
    return names;
}

cfg::Nfa automaton_of_forms(const cfg::Grammar& grammar, const cfg::Regex& regex, cfg::Budget& budget) {
    // Σ stands for the terminals alone.
    cfg::Nfa automaton =
        cfg::compact(cfg::to_nfa({regex.postfix, grammar.terminal_names()}, budget), regex.terminals.size(), budget);
    for (cfg::Transition& transition : automaton.transitions) {
        const std::string& name = regex.terminals[transition.letter.index()];
        if (!grammar.terminal_names().contains(name) && grammar.variable_names().contains(name)) {
            transition.letter = cfg::Symbol::variable(grammar.variable_names().find(name));
        }
    }
    return automaton;
}

ExitStatus run_prestar(const Invocation& call) {
    const std::unique_ptr<Snapshot> snapshot = load_grammar(call.operands[0], call.say);
    const cfg::Grammar& grammar = snapshot->grammar();
    cfg::Budget budget = answer_budget(call);
    const cfg::Regex regex = expression_argument(call, call.operands[1], symbol_names(grammar), budget);
    const Saturation saturation =
        saturate(grammar, automaton_of_forms(grammar, regex, budget), regex.terminals, budget);
    if (draw_if_asked(call, saturation.saturated)) {
        return ExitStatus::answered;
    }
    if (call.wants_json()) {
        Json json = saturation_json(saturation, grammar);
        json["contains_start"] = saturation.holds_start;
        print_json(json);
        return ExitStatus::answered;
    }
    const Formulas formulas(snapshot->text());
    const Text name = expression_formula(call.operands[1]);
    Page page;
    add_saturation(page, saturation, name, formulas, call.say);
    page.add(Paragraph{fill(call.say, saturation.holds_start ? msg::form_in_prestar : msg::form_not_in_prestar,
                            {in_prestar(formulas.variable(grammar.start()), saturation.holds_start, name), name})});
    print(render(page, call.format()));
    return ExitStatus::answered;
}

} // namespace

Command prestar_command() {
    return {
        "prestar",   Group::question,     "FILE REGEX", msg::prestar_summary, {draw_automaton_option, format_option},
        run_prestar, msg::prestar_details};
}

} // namespace cfgls
