#include "server/topics/regular/topic.hpp"

#include "grammar_core/analysis/forms.hpp"
#include "grammar_core/automata/minimize.hpp"
#include "grammar_core/automata/regular_grammar.hpp"
#include "server/question/messages.hpp"
#include "server/question/operands.hpp"
#include "server/render/grammar_json.hpp"
#include "server/render/graph_view.hpp"
#include "server/topics/regular/messages.hpp"
#include "server/topics/regular/regular.hpp"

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

void print_regular_form(const Question& question, const RegularLanguage& language, RegularForm form,
                        cfg::Budget& budget) {
    if (form == RegularForm::regex) {
        if (question.has("--draw")) {
            throw Failure(question.say(msg::options_clash, "--draw", "--only regex"));
        }
        question.wants_json() ? question.print_json({{"regex", language.regex(budget)}})
                              : question.print(language.regex(budget) + "\n");
        return;
    }
    const Diagram diagram = form == RegularForm::nfa ? language.nfa() : language.minimal_dfa(budget);
    if (draw_if_asked(question, diagram)) {
        return;
    }
    if (question.wants_json()) {
        question.print_json({{form == RegularForm::nfa ? "nfa" : "dfa", diagram_json(diagram)}});
        return;
    }
    Page page;
    add_diagram(page, diagram, question.say);
    question.show(page);
}

void add_minimal_automaton(panel::View& view, const PanelQuestion& question) {
    const cfg::Grammar& grammar = question.snapshot.grammar();
    cfg::Budget& budget = question.budget;
    const std::optional<cfg::Nfa> found = cfg::automaton_of_grammar(grammar, budget);
    if (!found) {
        view.add_text(question.say(msg::panel_no_finite_automaton));
        return;
    }
    const cfg::Dfa minimal = cfg::minimize(cfg::determinize(*found, grammar.terminals().size(), budget), budget);
    view.add_text(question.say(msg::panel_sink_left_out));
    add_diagram_graph(view, diagram_of(cfg::trim(cfg::to_nfa(minimal, budget)), grammar.terminal_names()),
                      question.say);
}

std::vector<Exercise> automaton_exercises(const Snapshot& snapshot, const Wording& say) {
    if (!cfg::is_right_regular(snapshot.grammar()) && !cfg::is_left_regular(snapshot.grammar())) {
        return {};
    }
    return {{"automaton", say(msg::regular_title)}};
}

ExitStatus answer_automaton(const Question& question) {
    const std::optional<std::size_t> only = question.choice("--only", {"nfa", "dfa", "regex"});
    const std::shared_ptr<const Snapshot> snapshot = question.expanded_grammar(question.operands[0]);
    cfg::Budget budget = question.answer_budget();
    const RegularLanguage language(snapshot->grammar(), budget, question.say);
    if (only || question.has("--draw")) {
        print_regular_form(question, language, only ? static_cast<RegularForm>(*only) : RegularForm::dfa, budget);
    } else {
        question.give([&] { return regular_json(language, budget); },
                      [&] { return language.page(budget, question.say); });
    }
    return ExitStatus::answered;
}

} // namespace

Topic automaton_topic() {
    return {.name = "automaton",
            .answer = answer_automaton,
            .usage = Usage{Group::construction,
                           "FILE",
                           msg::automaton_summary,
                           {{"--only", "FORM", msg::only_help}, draw_automaton_option, format_option},
                           msg::automaton_details},
            .exercises = automaton_exercises,
            .drawings = {{"minimal", msg::panel_minimal_automaton, 30, add_minimal_automaton}}};
}

} // namespace cfgls
