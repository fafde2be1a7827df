// From an automaton to a regular expression (Brzozowski and McCluskey). Label the transitions with
// expressions, and remove the states one by one: a path p → s → q labelled x then z, with a loop y
// on s, becomes a transition from p to q labelled xy*z.
#pragma once

#include "grammar_core/automata/expression_pool.hpp"
#include "grammar_core/automata/nfa.hpp"

namespace cfg {

/// The letters of the automaton are these terminals. The text can be exponentially long:
/// past `max_expression_size` terminals it throws Exhausted(result_size).
std::string regex_of_automaton(const Nfa& automaton, const NameTable& terminals, Budget& budget,
                               LongNames long_names = LongNames::quoted);

} // namespace cfg
