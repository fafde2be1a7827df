// The predictive parser of an LL(1) grammar. Its stack starts as S. A terminal on top must match
// the next one of the input. A variable on top is replaced by the body that the table gives for
// that next terminal. The rules used form the word's leftmost derivation.
#pragma once

#include "grammar_core/model/budget.hpp"
#include "grammar_core/model/grammar.hpp"

#include <optional>

namespace cfg {

struct PredictiveTrace {
    enum class Action : std::uint8_t { expand, match, accept, fail };
    struct Step {
        Action action = Action::fail;
        /// The number of terminals matched before this step.
        std::uint32_t position = 0;
        /// For `expand`.
        RuleId rule = none;
        /// The top of the stack in `cells`, or `none`.
        std::uint32_t top = none;
    };
    /// The stacks of all the steps share their bottoms.
    struct Cell {
        Symbol symbol{};
        std::uint32_t below = none;
    };

    /// The stack before a step, top first.
    Body stack(const Step& step) const;

    /// The last is `accept` or `fail`.
    std::vector<Step> steps;
    std::vector<Cell> cells;
    /// After `fail`, the lookaheads for which the parser had a move, `end_of_input` last.
    std::vector<Terminal> expected;
};

/// Nothing if the grammar is not LL(1). The word may hold `none` for a foreign terminal.
std::optional<PredictiveTrace> predictive_trace(const Grammar& grammar, const Word& word, Budget& budget);

} // namespace cfg
