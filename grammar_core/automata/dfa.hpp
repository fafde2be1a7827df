// Complete deterministic automata over the terminals 0 … k − 1.
#pragma once

#include "grammar_core/automata/nfa.hpp"

#include <optional>

namespace cfg {

/// Its initial state is 0.
struct Dfa {
    std::uint32_t terminal_count = 0;
    std::vector<bool> accepting{};
    /// A row of `terminal_count` targets for each state.
    std::vector<State> table{};

    Indices states() const { return indices(accepting); }
    Indices terminals() const { return {0, terminal_count}; }
    State next(State from, Terminal terminal) const { return table[std::size_t{from} * terminal_count + terminal]; }
    bool accepts(const Word& word) const;
};

/// The subset construction: the state after a word is the set of states in which the automaton can
/// be after it. Transitions on other letters than these terminals are ignored.
/// Throws Exhausted(result_size) past `max_transitions`.
Dfa determinize(const Nfa& automaton, std::uint32_t terminal_count, Budget& budget,
                std::size_t max_transitions = std::numeric_limits<std::size_t>::max());

/// Each word ends in exactly one state, so it is enough to exchange accepting and other states.
Dfa complement(Dfa automaton);

Nfa to_nfa(const Dfa& automaton, Budget& budget);

/// A shortest word that exactly one of them accepts. They must have the same terminals.
std::optional<Word> shortest_difference(const Dfa& left, const Dfa& right, Budget& budget);

} // namespace cfg
