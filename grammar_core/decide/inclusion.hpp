// L(G) ⊆ R, for a regular language R, exactly when L(G) has no word in the complement of R,
// that is, when S is not in pre* of that complement.
#pragma once

#include "grammar_core/automata/nfa.hpp"
#include "grammar_core/model/grammar.hpp"

#include <optional>

namespace cfg {

/// A shortest word of the grammar that the automaton rejects; nothing if the inclusion holds.
/// The automaton numbers terminals as the grammar does, which `read_regex` sees to.
std::optional<Word> inclusion_counterexample(const Grammar& grammar, const Nfa& automaton, Budget& budget);

} // namespace cfg
