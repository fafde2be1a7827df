// The words that differ from a word of a regular language in at most k places form a regular
// language. Take k + 1 copies of its automaton, one for each number of differences so far. Where a
// copy has a transition on a, any other letter leads to the same state of the next copy.
#pragma once

#include "grammar_core/automata/nfa.hpp"

namespace cfg {

/// Over the terminals 0 … terminal_count − 1. Only the states that can be reached are built.
Nfa hamming_neighbourhood(const Nfa& automaton, std::uint32_t distance, std::uint32_t terminal_count, Budget& budget);

} // namespace cfg
