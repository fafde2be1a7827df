// The action tables on the LR(0) automaton. They all shift along its transitions, and differ in
// the lookaheads on which a state with A → α· reduces:
//
//     LR(0)    every one
//     SLR(1)   FOLLOW(A)
//     LALR(1)  Follow(p, A), for each state p that goes to this one on α
//
// A cell with two actions is a conflict; a grammar whose table has none is in that class.
// The goto part of each table is the automaton's `gotos`.
#pragma once

#include "grammar_core/analysis/lr/follow.hpp"

namespace cfg {

enum class LrMethod : std::uint8_t { lr0, slr1, lalr1 };

struct LrCell {
    /// The state to shift to, or `none`.
    LrState shift = none;
    /// `accept_rule` among them means to accept.
    std::vector<RuleId> reductions{};
};

/// The cells in conflict in one state's row. The automaton's `prefix(state)` reaches them.
struct LrConflict {
    LrState state = 0;
    TerminalSet lookaheads{};
};

class LrTable {
public:
    /// The automaton must outlive the table.
    LrTable(const LrFollow& sets, LrMethod method, Budget& budget);

    const LrAutomaton& automaton() const { return automaton_; }
    /// One set for each of the automaton's `reductions(state)`.
    const std::vector<TerminalSet>& lookaheads(LrState state) const { return lookaheads_[state]; }
    /// The lookahead may be `end_of_input`.
    LrCell cell(LrState state, Terminal lookahead) const;
    /// One entry for each state that has a conflict.
    const std::vector<LrConflict>& conflicts() const { return conflicts_; }

private:
    void reduce_by_head(const std::vector<TerminalSet>& of_head, Budget& budget);
    void reduce_by_lookback(const LrFollow& sets, Budget& budget);
    void find_conflicts(Budget& budget);

    const LrAutomaton& automaton_;
    std::vector<std::vector<TerminalSet>> lookaheads_;
    std::vector<LrConflict> conflicts_;
};

/// A rule A → α, begun in a state p that has a transition on A.
struct LrLookback {
    /// The state after α, and the index of the rule among its reductions.
    LrState state = 0;
    std::uint32_t reduction = 0;
};

/// Calls `visit(p, transition, lookbacks)` for each goto of each state p, with all the rules of its variable.
void for_each_goto(const LrAutomaton& automaton, Budget& budget,
                   const std::function<void(LrState, LrTransition, const std::vector<LrLookback>&)>& visit);

} // namespace cfg
