// Pushdown automata, M = (Q, Σ, Γ, q₀, Z₀, F, δ).
#pragma once

#include "grammar_core/automata/nfa.hpp"
#include "grammar_core/model/name_table.hpp"

namespace cfg {

using StackSymbol = std::uint32_t;
/// The top comes first.
using Stack = std::vector<StackSymbol>;

/// (to, push) ∈ δ(from, letter, pop).
struct Move {
    State from = 0;
    /// `none` for ε.
    Terminal letter = none;
    StackSymbol pop = 0;
    State to = 0;
    Stack push{};
    friend bool operator==(const Move&, const Move&) = default;
};

/// What must hold once the whole word is read.
enum class Acceptance : std::uint8_t { final_state, empty_stack };

struct Pushdown {
    NameTable states{};
    NameTable letters{};
    NameTable stack_symbols{};
    State initial = 0;
    StackSymbol bottom = 0;
    /// For each state.
    std::vector<bool> is_final{};
    /// No two are equal.
    std::vector<Move> moves{};
    Acceptance acceptance = Acceptance::final_state;
};

} // namespace cfg
