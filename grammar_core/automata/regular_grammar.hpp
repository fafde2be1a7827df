// Whether a context-free language is regular is undecidable, but two kinds of grammar always give one.
//
// - Those without self-embedding, A ⇒* uAv with u and v not empty (Chomsky). In each group of mutually
//   recursive variables, the recursion is then all on the left or all on the right. They include the
//   left-linear and right-linear grammars, and those of finite languages.
// - Those with a single terminal, since a word is then known by its Parikh vector.
#pragma once

#include "grammar_core/automata/nfa.hpp"
#include "grammar_core/model/grammar.hpp"

#include <optional>

namespace cfg {

/// An automaton for the language, if the grammar is of these kinds. It can be exponentially large.
std::optional<Nfa> automaton_of_grammar(const Grammar& grammar, Budget& budget);

} // namespace cfg
