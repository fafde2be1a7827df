// The little that the regular approximations need of finite automata.
#pragma once

#include "grammar_core/model/budget.hpp"
#include "grammar_core/model/symbol.hpp"

namespace cfg {

struct LetterAutomaton {
    struct Step {
        Terminal letter = 0;
        std::uint32_t target = 0;
    };
    struct State {
        /// In a deterministic automaton, by increasing letter.
        std::vector<Step> steps{};
        std::vector<std::uint32_t> silent_steps{};
        bool accepts = false;
    };

    std::vector<State> states{};

    std::uint32_t add_state();
    /// Adds a copy of a deterministic automaton, whose accepting states step silently to `exit`
    /// instead. Returns its initial state.
    std::uint32_t add_copy(const LetterAutomaton& part, std::uint32_t exit, Budget& budget);
};

/// The minimal deterministic automaton of the words that lead from one state to another.
/// Its initial state is 0.
LetterAutomaton minimal_automaton(const LetterAutomaton& automaton, std::uint32_t from, std::uint32_t to,
                                  Budget& budget);

} // namespace cfg
