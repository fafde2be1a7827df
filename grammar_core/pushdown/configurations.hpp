// A configuration is a state followed by a stack, top first. A regular set of them is a finite automaton
// over stack symbols, with an initial state for each state of the pushdown automaton.
//
// pre*(C) is the set of configurations from which some run, on any input, reaches C. It is found by
// saturation (Bouajjani, Esparza and Maler): when a move goes from p to q and replaces Z by γ, and γ
// leads from q to s, add the transition (p, Z, s). That is pre* for the stack grammar, once each move
// is a transition from p to q.
#pragma once

#include "grammar_core/automata/prestar.hpp"
#include "grammar_core/automata/regex.hpp"
#include "grammar_core/pushdown/pushdown.hpp"

namespace cfg {

/// The names with which to read an expression of configurations: the stack symbols, with their
/// numbers, then the states.
NameTable configuration_names(const Pushdown& automaton);

/// The automaton's first states are those of the pushdown automaton, and no transition enters them. Its
/// letters are stack symbols, as variables. Words that are not a state and a stack are left out.
Nfa configuration_automaton(const Pushdown& automaton, const Regex& configurations, Budget& budget);

/// The same states, with more transitions. In `rounds`, `rule` is the index of a move, and `path` is
/// that of what it pushes.
Nfa prestar(const Pushdown& automaton, const Nfa& configurations, Budget& budget, SaturationRounds* rounds = nullptr);

/// The stacks that go with one state, as an ordinary automaton whose terminals are stack symbols.
Nfa stacks_of_state(const Nfa& configurations, State state);

} // namespace cfg
