// The LR(0) automaton of the grammar with the added rule S′ → S.
//
// An item A → α·β is valid for the prefix γα when S′ ⇒* γAw by a rightmost derivation. The state
// reached by reading a prefix is the set of its valid items. Useless rules are left out: no parser
// ever completes one, so they change neither the automaton nor any LR class.
#pragma once

#include "grammar_core/analysis/variable_sets.hpp"
#include "grammar_core/model/budget.hpp"

namespace cfg {

using LrState = std::uint32_t;

/// The added rule S′ → S. To reduce by it is to accept.
inline constexpr RuleId accept_rule = none;

struct LrItem {
    RuleId rule = 0;
    std::uint32_t dot = 0;

    friend bool operator==(LrItem, LrItem) = default;
    friend bool operator<(LrItem a, LrItem b) { return a.rule != b.rule ? a.rule < b.rule : a.dot < b.dot; }
};

struct LrTransition {
    Symbol symbol{};
    LrState target = 0;
};

/// State 0 is the initial one; the others are numbered as a breadth-first construction by hand meets them.
class LrAutomaton {
public:
    /// The grammar must outlive the automaton.
    LrAutomaton(const Grammar& grammar, Budget& budget);

    const Grammar& grammar() const { return grammar_; }
    /// Like the grammar's, but it knows `accept_rule`.
    BodyView body(RuleId rule) const { return rule == accept_rule ? BodyView(&start_, 1) : grammar_.body(rule); }
    /// The variable's rules that can finish.
    const std::vector<RuleId>& rules_of(Variable variable) const { return rules_of_[variable]; }

    Indices states() const { return indices(states_); }
    /// The items that the last symbol advanced, in increasing order.
    const std::vector<LrItem>& kernel(LrState state) const { return states_[state].kernel; }
    /// The kernel, then the items of its closure.
    std::vector<LrItem> items(LrState state) const;
    /// The transitions on terminals, in increasing order of the symbol.
    const std::vector<LrTransition>& shifts(LrState state) const { return states_[state].shifts; }
    /// The transitions on variables, likewise.
    const std::vector<LrTransition>& gotos(LrState state) const { return states_[state].gotos; }
    /// The rules of the complete items, in increasing order.
    const std::vector<RuleId>& reductions(LrState state) const { return states_[state].reductions; }

    /// The place of the symbol among the state's shifts or gotos, or `none`.
    std::uint32_t transition_index(LrState state, Symbol symbol) const;
    /// The state after the symbol, or `none`.
    LrState next(LrState state, Symbol symbol) const;
    /// The symbol on every transition into a state other than 0.
    Symbol last_symbol(LrState state) const { return body(kernel(state)[0].rule)[kernel(state)[0].dot - 1]; }
    /// The state before this one on its `prefix`, or `none` for state 0.
    LrState first_reached_from(LrState state) const { return states_[state].first_reached_from; }
    /// A shortest sequence of symbols that leads from state 0 to this one.
    Body prefix(LrState state) const;

private:
    struct State {
        std::vector<LrItem> kernel{};
        LrState first_reached_from = none;
        std::vector<LrTransition> shifts{};
        std::vector<LrTransition> gotos{};
        std::vector<RuleId> reductions{};
    };
    struct Workspace;

    void close(std::vector<LrItem>& items, std::vector<LrState>& last_opened_in, LrState state) const;
    LrState state_of(const std::vector<LrItem>& advanced, LrState from, Workspace& work, Budget& budget);
    void expand(LrState state, Workspace& work, Budget& budget);

    const Grammar& grammar_;
    Symbol start_;
    std::vector<std::vector<RuleId>> rules_of_;
    std::vector<State> states_;
};

/// For each state, those with a transition to it, in increasing order.
std::vector<std::vector<LrState>> lr_predecessors(const LrAutomaton& automaton, Budget& budget);

} // namespace cfg
