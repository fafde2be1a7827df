// Finite automata for tests, and their words found by trying every path.
#pragma once

#include "grammar_core/automata/nfa.hpp"
#include "tests/support/grammars.hpp"

#include <set>

namespace cfg::test {

/// Over the terminals 0 … terminal_count − 1. Unreachable and dead states are frequent.
Nfa random_automaton(std::uint32_t seed, std::uint32_t terminal_count, std::uint32_t most_states = 4);

/// Each name must be one byte.
std::set<std::string> words_up_to(const Nfa& automaton, const NameTable& terminals, std::size_t max_length);

/// One name for each byte.
NameTable letters_of(std::string_view letters);

} // namespace cfg::test
