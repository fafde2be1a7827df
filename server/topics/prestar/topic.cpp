#include "server/topics/prestar/topic.hpp"

#include "grammar_core/automata/minimize.hpp"
#include "server/question/operands.hpp"
#include "server/render/grammar_json.hpp"
#include "server/topics/prestar/messages.hpp"
#include "server/topics/prestar/saturation.hpp"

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

/// The command line has this page as `analyze --method prestar`.
ExitStatus answer_variables_by_prestar(const Question& question) {
    cfg::Budget budget = question.answer_budget();
    question.show(variables_by_prestar_page(question.grammar(question.operands[0])->text(), budget, question.say));
    return ExitStatus::answered;
}

ExitStatus answer_prestar(const Question& question) {
    const std::shared_ptr<const Snapshot> snapshot = question.grammar(question.operands[0]);
    const cfg::Grammar& grammar = snapshot->grammar();
    cfg::Budget budget = question.answer_budget();
    const cfg::Regex regex = expression_argument(question, question.operands[1], symbol_names(grammar), budget);
    const Saturation saturation =
        saturate(grammar, automaton_of_forms(grammar, regex, budget), regex.terminals, budget);
    if (draw_if_asked(question, saturation.saturated)) {
        return ExitStatus::answered;
    }
    if (question.wants_json()) {
        Json json = saturation_json(saturation, grammar);
        json["contains_start"] = saturation.holds_start;
        question.print_json(json);
        return ExitStatus::answered;
    }
    const Formulas formulas(snapshot->text());
    const Text name = expression_formula(question.operands[1]);
    Page page;
    add_saturation(page, saturation, name, formulas, question.say);
    page.add(Paragraph{fill(question.say, saturation.holds_start ? msg::form_in_prestar : msg::form_not_in_prestar,
                            {in_prestar(formulas.variable(grammar.start()), saturation.holds_start, name), name})});
    question.show(page);
    return ExitStatus::answered;
}

} // namespace

Topic prestar_topic() {
    return {.name = "prestar",
            .answer = answer_prestar,
            .usage = Usage{Group::question,
                           "FILE REGEX",
                           msg::prestar_summary,
                           {draw_automaton_option, format_option},
                           msg::prestar_details}};
}

Topic variables_by_prestar_topic() {
    return {.name = "variables by prestar",
            .answer = answer_variables_by_prestar,
            .exercises = one_exercise("prestar", msg::prestar_sets_title)};
}

} // namespace cfgls
