// Whether a grammar is LR(1), without building the canonical automaton, which can be exponentially
// larger than the LR(0) one.
#pragma once

#include "grammar_core/analysis/lr/table.hpp"

#include <optional>

namespace cfg {

/// After this prefix, a canonical LR(1) parser has two actions on the lookahead.
struct Lr1Conflict {
    Body prefix{};
    /// The LR(0) state after the prefix.
    LrState state = 0;
    Terminal lookahead = 0;
    /// A shift and one reduction, or two reductions.
    LrCell actions{};
};

/// One conflict, or nothing if the grammar is LR(1). `lalr` is the LALR(1) table.
std::optional<Lr1Conflict> find_lr1_conflict(const LrFollow& sets, const LrTable& lalr, Budget& budget);

} // namespace cfg
