#include "grammar_core/analysis/lr/table.hpp"

namespace cfg {
namespace {

TerminalSet every_lookahead(const Grammar& grammar) {
    TerminalSet all;
    for (const Terminal terminal : grammar.terminals()) {
        all.insert(terminal);
    }
    all.insert(end_of_input);
    return all;
}

// FOLLOW(A) is the union of the Follow(p, A). Taken this way, useless rules add nothing to it.
std::vector<TerminalSet> follow_in_any_state(const LrFollow& sets, Budget& budget) {
    const LrAutomaton& automaton = sets.automaton();
    std::vector<TerminalSet> follow(automaton.grammar().variables().size());
    for (const LrState state : automaton.states()) {
        for (const LrTransition step : automaton.gotos(state)) {
            budget.spend(4);
            follow[step.symbol.index()].insert_all(sets.follow(state, step.symbol));
        }
    }
    return follow;
}

} // namespace

LrTable::LrTable(const LrFollow& sets, LrMethod method, Budget& budget) : automaton_(sets.automaton()) {
    const Grammar& grammar = automaton_.grammar();
    for (const LrState state : automaton_.states()) {
        budget.spend();
        budget.allocate(automaton_.reductions(state).size() * terminal_set_bytes(grammar));
        lookaheads_.emplace_back(automaton_.reductions(state).size());
    }
    if (method == LrMethod::lalr1) {
        reduce_by_lookback(sets, budget);
    } else {
        budget.allocate(grammar.variables().size() * terminal_set_bytes(grammar));
        reduce_by_head(method == LrMethod::slr1 ? follow_in_any_state(sets, budget)
                                                : std::vector(grammar.variables().size(), every_lookahead(grammar)),
                       budget);
    }
    TerminalSet& accepting = lookaheads_[automaton_.next(0, Symbol::variable(grammar.start()))].back();
    accepting.insert(end_of_input);
    if (method == LrMethod::lr0) {
        accepting = every_lookahead(grammar);
    }
    find_conflicts(budget);
}

void LrTable::reduce_by_head(const std::vector<TerminalSet>& of_head, Budget& budget) {
    for (const LrState state : automaton_.states()) {
        for (const std::uint32_t index : indices(lookaheads_[state])) {
            budget.spend(2);
            if (const RuleId rule = automaton_.reductions(state)[index]; rule != accept_rule) {
                lookaheads_[state][index] = of_head[automaton_.grammar().head(rule)];
            }
        }
    }
}

void LrTable::reduce_by_lookback(const LrFollow& sets, Budget& budget) {
    for_each_goto(automaton_, budget, [&](LrState from, LrTransition step, const std::vector<LrLookback>& lookbacks) {
        const TerminalSet& follow = sets.follow(from, step.symbol);
        for (const LrLookback lookback : lookbacks) {
            budget.spend(2);
            lookaheads_[lookback.state][lookback.reduction].insert_all(follow);
        }
    });
}

void LrTable::find_conflicts(Budget& budget) {
    for (const LrState state : automaton_.states()) {
        TerminalSet taken;
        for (const LrTransition shift : automaton_.shifts(state)) {
            taken.insert(shift.symbol.index());
        }
        budget.spend(1 + automaton_.shifts(state).size() + 4 * lookaheads_[state].size());
        TerminalSet twice;
        for (const TerminalSet& reducing : lookaheads_[state]) {
            twice.insert_all(taken.intersection(reducing));
            taken.insert_all(reducing);
        }
        if (!twice.empty()) {
            conflicts_.push_back({state, std::move(twice)});
        }
    }
}

LrCell LrTable::cell(LrState state, Terminal lookahead) const {
    LrCell actions{lookahead == end_of_input ? none : automaton_.next(state, Symbol::terminal(lookahead))};
    for (const std::uint32_t index : indices(lookaheads_[state])) {
        if (lookaheads_[state][index].contains(lookahead)) {
            actions.reductions.push_back(automaton_.reductions(state)[index]);
        }
    }
    return actions;
}

void for_each_goto(const LrAutomaton& automaton, Budget& budget,
                   const std::function<void(LrState, LrTransition, const std::vector<LrLookback>&)>& visit) {
    // Most rules of large grammars are single keywords, so a first terminal is looked up directly.
    std::vector<LrState> after_terminal(automaton.grammar().terminals().size());
    std::vector<LrLookback> lookbacks;
    for (const LrState from : automaton.states()) {
        for (const LrTransition shift : automaton.shifts(from)) {
            after_terminal[shift.symbol.index()] = shift.target;
        }
        for (const LrTransition step : automaton.gotos(from)) {
            lookbacks.clear();
            for (const RuleId rule : automaton.rules_of(step.symbol.index())) {
                budget.spend(1 + automaton.body(rule).size());
                LrState state = from;
                for (const Symbol symbol : automaton.body(rule)) {
                    state = state == from && symbol.is_terminal() ? after_terminal[symbol.index()]
                                                                  : automaton.next(state, symbol);
                }
                const std::vector<RuleId>& rules = automaton.reductions(state);
                lookbacks.push_back({state, static_cast<std::uint32_t>(
                                                std::lower_bound(rules.begin(), rules.end(), rule) - rules.begin())});
            }
            visit(from, step, lookbacks);
        }
    }
}

} // namespace cfg
