// A regular language that contains the language of each variable (Mohri and Nederhof, 2001).
#pragma once

#include "grammar_core/decide/ambiguity/small_automata.hpp"
#include "grammar_core/model/grammar.hpp"

namespace cfg {

/// For each variable, a minimal deterministic automaton. It is exact unless a variable that it
/// reaches derives itself with letters on both sides.
std::vector<LetterAutomaton> regular_approximations(const Grammar& grammar, Budget& budget);

} // namespace cfg
