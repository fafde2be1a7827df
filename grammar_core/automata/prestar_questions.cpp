#include "grammar_core/automata/prestar_questions.hpp"

#include <algorithm>

namespace cfg {
namespace {

void loop_on_terminals(const Grammar& grammar, State state, Nfa& automaton) {
    for (const Terminal terminal : grammar.terminals()) {
        automaton.transitions.push_back({state, Symbol::terminal(terminal), state});
    }
}

bool start_is_in_prestar(const Grammar& grammar, const Nfa& automaton, Budget& budget) {
    BudgetShare share(budget, Budget::all_steps); // to get the memory back
    return prestar(grammar, automaton, share).accepts(Body{Symbol::variable(grammar.start())}, share);
}

std::vector<Variable> variables_in_prestar(const Grammar& grammar, const Nfa& one_state, Budget& budget) {
    std::vector<Variable> variables;
    for (const Transition& transition : prestar(grammar, one_state, budget).transitions) {
        if (transition.letter.is_variable()) {
            variables.push_back(transition.letter.index());
        }
    }
    std::sort(variables.begin(), variables.end());
    return variables;
}

} // namespace

Nfa automaton_of_word(const Grammar& grammar, const Word& word) {
    Nfa chain;
    for (const Terminal terminal : word) {
        const State next = chain.add_state();
        if (terminal < grammar.terminals().size()) {
            chain.transitions.push_back({next - 1, Symbol::terminal(terminal), next});
        }
    }
    chain.accepting.back() = true;
    return chain;
}

Nfa automaton_of_all_words(const Grammar& grammar) {
    Nfa automaton{.accepting = {true}};
    loop_on_terminals(grammar, 0, automaton);
    return automaton;
}

Nfa automaton_around(const Grammar& grammar, Variable variable) {
    Nfa automaton = automaton_of_form(Body{Symbol::variable(variable)});
    loop_on_terminals(grammar, 0, automaton);
    loop_on_terminals(grammar, 1, automaton);
    return automaton;
}

bool accepts_by_prestar(const Grammar& grammar, const Word& word, Budget& budget) {
    return start_is_in_prestar(grammar, automaton_of_word(grammar, word), budget);
}

std::vector<Variable> nullable_by_prestar(const Grammar& grammar, Budget& budget) {
    return variables_in_prestar(grammar, automaton_of_form({}), budget);
}

std::vector<Variable> productive_by_prestar(const Grammar& grammar, Budget& budget) {
    return variables_in_prestar(grammar, automaton_of_all_words(grammar), budget);
}

std::vector<Variable> useful_by_prestar(const Grammar& grammar, Budget& budget) {
    std::vector<Variable> variables = productive_by_prestar(grammar, budget);
    std::erase_if(variables, [&](Variable variable) {
        return !start_is_in_prestar(grammar, automaton_around(grammar, variable), budget);
    });
    return variables;
}

} // namespace cfg
