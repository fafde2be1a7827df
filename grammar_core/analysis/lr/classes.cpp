#include "grammar_core/analysis/lr/classes.hpp"

#include "grammar_core/analysis/lr/lr1.hpp"

namespace cfg {
namespace {

// A state that shifts t and reduces to A, after a prefix where t is also shifted after that A, is
// in conflict for every method. Trying one prefix for each state needs no lookahead sets, and
// settles grammars of natural languages, whose sets would not fit in memory.
bool has_evident_conflict(const LrAutomaton& automaton, LrState state, Budget& budget) {
    const std::vector<LrTransition>& shifts = automaton.shifts(state);
    for (const RuleId rule : automaton.reductions(state)) {
        if (rule == accept_rule || shifts.empty()) {
            continue;
        }
        budget.spend(automaton.body(rule).size() + shifts.size());
        LrState before = state;
        for (std::size_t popped = 0; popped < automaton.body(rule).size(); ++popped) {
            before = automaton.first_reached_from(before);
        }
        const LrState after = automaton.next(before, Symbol::variable(automaton.grammar().head(rule)));
        if (std::any_of(shifts.begin(), shifts.end(),
                        [&](LrTransition shift) { return automaton.next(after, shift.symbol) != none; })) {
            return true;
        }
    }
    return false;
}

} // namespace

LrClasses lr_classes(const Grammar& grammar, Budget& budget) {
    LrClasses classes;
    try {
        BudgetShare share(budget, Budget::all_steps);
        const LrAutomaton automaton(grammar, share);
        for (const LrState state : automaton.states()) {
            if (has_evident_conflict(automaton, state, share)) {
                return {false, false, false, false};
            }
        }
        const LrFollow sets(automaton, share);
        classes.lr0 = LrTable(sets, LrMethod::lr0, share).conflicts().empty();
        classes.slr1 = LrTable(sets, LrMethod::slr1, share).conflicts().empty();
        if (*classes.slr1) {
            return {classes.lr0, true, true, true};
        }
        const LrTable lalr(sets, LrMethod::lalr1, share);
        classes.lalr1 = lalr.conflicts().empty();
        classes.lr1 = !find_lr1_conflict(sets, lalr, share);
    } catch (const Exhausted& exhausted) {
        if (exhausted.resource() == Resource::cancelled) {
            throw;
        }
    }
    return classes;
}

} // namespace cfg
