// The Parikh image of a language is the set of its words' letter counts. For a context-free
// language it is semilinear, and so it is also the image of a regular language (Parikh's theorem).
#pragma once

#include "grammar_core/automata/nfa.hpp"
#include "grammar_core/automata/semilinear.hpp"
#include "grammar_core/model/grammar.hpp"

namespace cfg {

/// Exact. Vectors are indexed by the grammar's terminals. It can take exponential time.
SemilinearSet parikh_image(const Grammar& grammar, Budget& budget);

/// An automaton with this image: for each linear set, a path for the base, then a loop for each period.
Nfa parikh_automaton(const SemilinearSet& image, Budget& budget);

} // namespace cfg
