#include "grammar_core/decide/ambiguity/stack_moves.hpp"

namespace cfg {
namespace {

/// Whether the reductions have come back to a stack, or keep piling up one state by ε-rules.
/// A return to the first stack counts only once, since it may be the very ambiguity that is sought.
bool is_going_round(const StackMoves& moves, const StackTop& stack) {
    const auto pushed = std::span(stack).subspan(std::min(stack.size(), moves.reduced.front().stack.size()));
    return std::count(pushed.begin(), pushed.end(), stack.back()) > 2 ||
           std::any_of(moves.reduced.begin() + 1, moves.reduced.end(),
                       [&](const Reduced& known) { return known.stack == stack; });
}

} // namespace

std::uint32_t StackStore::push(std::uint32_t below, const StackTop& states) {
    for (const LrState state : states) {
        below = push(below, state);
    }
    return below;
}

StackTop StackStore::states(std::uint32_t stack) const {
    StackTop all;
    for (; stack != none; stack = cells_[stack].below) {
        all.push_back(cells_[stack].state);
    }
    std::reverse(all.begin(), all.end());
    return all;
}

std::vector<RuleId> StackMoves::rules_to(std::uint32_t entry) const {
    std::vector<RuleId> rules;
    for (; reduced[entry].before != none; entry = reduced[entry].before) {
        rules.push_back(reduced[entry].rule);
    }
    std::reverse(rules.begin(), rules.end());
    return rules;
}

StackMoves stack_moves(const LrTable& table, const StackTop& stack, const TerminalSet& lookaheads, FirstReduction first,
                       Budget& budget) {
    constexpr std::size_t most_entries = 64;
    const LrAutomaton& automaton = table.automaton();
    StackMoves moves{{{stack, lookaheads}}};
    for (std::uint32_t entry = 0; entry < moves.reduced.size(); ++entry) {
        const LrState top = moves.reduced[entry].stack.back();
        for (const std::uint32_t index : indices(automaton.reductions(top))) {
            const Reduced& from = moves.reduced[entry];
            const RuleId rule = automaton.reductions(top)[index];
            budget.spend(12 + from.stack.size() / 4);
            TerminalSet allowing = from.lookaheads.intersection(table.lookaheads(top)[index]);
            if (rule == accept_rule || allowing.empty() || (entry == 0 && (rule == first.rule) != first.required)) {
                continue;
            }
            if (automaton.body(rule).size() >= from.stack.size()) {
                moves.needs_more_stack = true;
                continue;
            }
            StackTop after = from.stack;
            after.erase(after.begin() + static_cast<std::ptrdiff_t>(after.size() - automaton.body(rule).size()),
                        after.end());
            const bool used_bottom = from.used_bottom || after.size() == 1;
            after.push_back(automaton.next(after.back(), Symbol::variable(automaton.grammar().head(rule))));
            if (moves.reduced.size() == most_entries || is_going_round(moves, after)) {
                moves.was_cut_short = true;
            } else {
                moves.reduced.push_back({std::move(after), std::move(allowing), entry, rule, used_bottom});
            }
        }
    }
    return moves;
}

std::vector<ShiftAfter> shifts_after(const LrAutomaton& automaton, const FirstFollow& sets, const StackMoves& moves,
                                     Budget& budget) {
    std::vector<ShiftAfter> shifts;
    for (const std::uint32_t entry : indices(moves.reduced)) {
        const TerminalSet& lookaheads = moves.reduced[entry].lookaheads;
        const LrState top = moves.reduced[entry].stack.back();
        budget.spend(4 + automaton.shifts(top).size() + 3 * automaton.gotos(top).size());
        for (const LrTransition step : automaton.shifts(top)) {
            if (lookaheads.contains(step.symbol.index())) {
                shifts.push_back({step, entry});
            }
        }
        for (const LrTransition step : automaton.gotos(top)) {
            if (!lookaheads.intersection(sets.first(step.symbol.index())).empty()) {
                shifts.push_back({step, entry});
            }
        }
    }
    std::sort(shifts.begin(), shifts.end(), [](const ShiftAfter& a, const ShiftAfter& b) {
        return std::pair(a.step.symbol, a.entry) < std::pair(b.step.symbol, b.entry);
    });
    return shifts;
}

} // namespace cfg
