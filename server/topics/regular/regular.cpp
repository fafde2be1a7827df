#include "server/topics/regular/regular.hpp"

#include "grammar_core/analysis/forms.hpp"
#include "grammar_core/automata/linear_grammar.hpp"
#include "grammar_core/automata/minimize.hpp"
#include "grammar_core/automata/regular_grammar.hpp"
#include "grammar_core/automata/state_elimination.hpp"
#include "server/question/question.hpp"
#include "server/render/formulas.hpp"
#include "server/render/messages.hpp"
#include "server/topics/regular/messages.hpp"

namespace cfgls {

RegularLanguage::RegularLanguage(const cfg::Grammar& grammar, cfg::Budget& budget, const Wording& say)
    : grammar_(grammar) {
    if (std::optional<cfg::GrammarAutomaton> direct = cfg::automaton_of_linear_grammar(grammar, budget)) {
        automaton_ = std::move(direct->automaton);
        variables_ = std::move(direct->variables);
    } else if (const std::optional<cfg::Nfa> unfolded = cfg::automaton_of_grammar(grammar, budget)) {
        automaton_ = cfg::trim(*unfolded);
    } else {
        throw Refusal(say(msg::not_seen_regular));
    }
}

Diagram RegularLanguage::nfa() const {
    Diagram diagram = diagram_of(automaton_, grammar_.terminal_names());
    std::uint32_t number = 0;
    for (const cfg::State state : cfg::indices(variables_)) {
        while (grammar_.variable_names().contains("q" + std::to_string(number))) {
            ++number;
        }
        diagram.states[state].name = variables_[state] == cfg::none
                                         ? state_formula("q" + std::to_string(number++))
                                         : variable_formula(grammar_.variable_name(variables_[state]));
    }
    return diagram;
}

Diagram RegularLanguage::minimal_dfa(cfg::Budget& budget) const {
    const cfg::Dfa minimal =
        cfg::minimize(cfg::determinize(automaton_, grammar_.terminals().size(), budget, max_dfa_transitions), budget);
    return diagram_of(cfg::to_nfa(minimal, budget), grammar_.terminal_names());
}

std::string RegularLanguage::regex(cfg::Budget& budget) const {
    return cfg::regex_of_automaton(automaton_, grammar_.terminal_names(), budget);
}

cfg::Grammar RegularLanguage::right_linear(cfg::Budget& budget) const {
    return cfg::right_linear_grammar(cfg::compact(automaton_, grammar_.terminals().size(), budget),
                                     grammar_.terminal_names(), budget);
}

Page RegularLanguage::page(cfg::Budget& budget, const Wording& say) const {
    const std::string construction = say(cfg::is_right_regular(grammar_) ? msg::nfa_from_right : msg::nfa_from_left) +
                                     " " + say(msg::nfa_is_trimmed);
    Page page;
    page.add(Heading{say(msg::nfa_title)});
    page.add(Paragraph{(variables_.empty() ? say(msg::nfa_from_other) : construction) + " " + say(msg::table_legend)});
    add_diagram(page, nfa(), say);
    page.add(Heading{say(msg::dfa_title)});
    if (const std::optional<Diagram> dfa =
            unless_too_large(budget, [&](cfg::Budget& share) { return minimal_dfa(share); })) {
        add_diagram(page, *dfa, say);
    } else {
        page.add(Paragraph{say(msg::too_large_to_show)});
    }
    page.add(Heading{say(msg::regex_title)});
    const std::optional<std::string> expression =
        unless_too_large(budget, [&](cfg::Budget& share) { return regex(share); });
    page.add(expression ? Block(List{{verbatim(*expression)}}) : Paragraph{say(msg::too_large_to_show)});
    return page;
}

} // namespace cfgls
