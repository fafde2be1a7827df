// What an LALR(1) parser can do next, when only the top part of its stack is known.
#pragma once

#include "grammar_core/analysis/first_follow.hpp"
#include "grammar_core/analysis/lr/table.hpp"
#include "grammar_core/analysis/lr/visited.hpp"

namespace cfg {

/// States from the bottom up. Any path to the first one may lie below it.
using StackTop = std::vector<LrState>;

/// Numbers stacks, and stores their common lower parts once.
class StackStore {
public:
    explicit StackStore(Budget& budget) : cells_(budget) {}

    /// The stack `below`, which is `none` if empty, with one more state.
    std::uint32_t push(std::uint32_t below, LrState state) { return cells_.add({below, state}).number; }
    std::uint32_t push(std::uint32_t below, const StackTop& states);
    StackTop states(std::uint32_t stack) const;

private:
    struct Cell {
        std::uint32_t below = none;
        LrState state = 0;
        friend bool operator==(Cell, Cell) = default;
    };

    Visited<Cell> cells_;
};

/// A stack after some reductions.
struct Reduced {
    StackTop stack{};
    /// The lookaheads that allow all those reductions.
    TerminalSet lookaheads{};
    /// The entry before the last reduction, and its rule; `none` if there was no reduction.
    std::uint32_t before = none;
    RuleId rule = none;
    /// Some reduction uncovered the first state.
    bool used_bottom = false;
};

struct StackMoves {
    /// The stack itself comes first.
    std::vector<Reduced> reduced{};
    /// Some reduction would pop the first state too.
    bool needs_more_stack = false;
    /// Some reductions were left out.
    bool was_cut_short = false;

    /// The rules that lead to an entry, in the order in which they are reduced.
    std::vector<RuleId> rules_to(std::uint32_t entry) const;
};

/// Which reductions may come first: only `rule`, or every one but `rule`.
struct FirstReduction {
    RuleId rule = none;
    bool required = false;
};

/// Cycles and ε-rules can allow endless reductions, so only the shortest sequences are listed.
StackMoves stack_moves(const LrTable& table, const StackTop& stack, const TerminalSet& lookaheads, FirstReduction first,
                       Budget& budget);

struct ShiftAfter {
    LrTransition step{};
    /// The entry of `StackMoves::reduced` that can take this step.
    std::uint32_t entry = 0;
};

/// The terminals and variables that can be shifted after each list of reductions, by increasing symbol.
std::vector<ShiftAfter> shifts_after(const LrAutomaton& automaton, const FirstFollow& sets, const StackMoves& moves,
                                     Budget& budget);

} // namespace cfg
