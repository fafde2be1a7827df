// Questions about a grammar, each answered by pre* of a small automaton. Other parts of the library
// answer them faster; these show the method. T is the set of terminals.
#pragma once

#include "grammar_core/automata/prestar.hpp"

namespace cfg {

/// Accepts the word alone. A foreign terminal leaves a gap in the chain.
Nfa automaton_of_word(const Grammar& grammar, const Word& word);
/// Accepts T*.
Nfa automaton_of_all_words(const Grammar& grammar);
/// Accepts T* X T*.
Nfa automaton_around(const Grammar& grammar, Variable variable);

/// w is in the language when S is in pre*({w}).
bool accepts_by_prestar(const Grammar& grammar, const Word& word, Budget& budget);

// These lists are in increasing order.

/// The variables in pre*({ε}).
std::vector<Variable> nullable_by_prestar(const Grammar& grammar, Budget& budget);
/// The variables in pre*(T*).
std::vector<Variable> productive_by_prestar(const Grammar& grammar, Budget& budget);
/// The productive variables X for which S is in pre*(T* X T*).
std::vector<Variable> useful_by_prestar(const Grammar& grammar, Budget& budget);

} // namespace cfg
