// Smaller automata for the same language.
#pragma once

#include "grammar_core/automata/dfa.hpp"

namespace cfg {

/// The complete deterministic automaton with the fewest states. They are numbered as a breadth-first
/// search meets them, so two automata for one language give the same table.
Dfa minimize(const Dfa& automaton, Budget& budget);

/// Keeps state 0 and the states on a path from it to an accepting state, in their order.
/// `kept`, if given, receives the former number of each.
Nfa trim(const Nfa& automaton, std::vector<State>* kept = nullptr);

/// The minimal deterministic automaton, trimmed. If that is far larger than the automaton given, as it
/// is for Σ*aΣⁿ, it is the automaton given, trimmed.
Nfa compact(const Nfa& automaton, std::uint32_t terminal_count, Budget& budget);

} // namespace cfg
