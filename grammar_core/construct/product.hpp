// The intersection of a context-free language with a regular one (Bar-Hillel, Perles and Shamir).
// The variable <p,A,q> derives the words of A that lead from the state p to the state q. A rule
// A → BC gives <p,A,q> → <p,B,r> <r,C,q> for each r. The triples that derive a word are exactly the
// transitions that pre* adds, so only useful variables are ever made.
#pragma once

#include "grammar_core/automata/nfa.hpp"
#include "grammar_core/model/grammar.hpp"

namespace cfg {

/// The automaton reads terminals, numbered as in the grammar; the result keeps those numbers.
/// Its start is new. Throws Exhausted(result_size) past `default_max_size`.
Grammar product_grammar(const Grammar& grammar, const Nfa& automaton, const NameTable& state_names,
                        std::string_view start_name, Budget& budget);

/// The product with a small automaton for the same language. When that one is deterministic,
/// as it usually is, each word keeps its number of trees.
Grammar intersection_of(const Grammar& grammar, const Nfa& automaton, Budget& budget);

} // namespace cfg
