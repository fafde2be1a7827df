// Regular grammars and finite automata are two ways to write one thing. In a right-linear grammar a
// variable is a state, and derives the words that lead from it to acceptance: A → aB is a transition
// from A to B. In a left-linear one it derives the words that lead to it: A → Ba goes from B to A.
#pragma once

#include "grammar_core/automata/nfa.hpp"
#include "grammar_core/model/grammar.hpp"

#include <optional>

namespace cfg {

struct GrammarAutomaton {
    Nfa automaton;
    /// For each state, its variable, or `none` for a state that the construction added.
    std::vector<Variable> variables;
};

/// Nothing if the grammar is neither right-linear nor left-linear. The automaton is trimmed.
std::optional<GrammarAutomaton> automaton_of_linear_grammar(const Grammar& grammar, Budget& budget);

/// Rules A → aB and A → ε. The letters of the automaton are these terminals, and keep their numbers.
Grammar right_linear_grammar(const Nfa& automaton, const NameTable& terminals, Budget& budget);

} // namespace cfg
