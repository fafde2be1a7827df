#include "grammar_core/analysis/lr/follow.hpp"

namespace cfg {
namespace {

std::vector<std::uint32_t> number_gotos(const LrAutomaton& automaton) {
    std::vector<std::uint32_t> first{0};
    for (const LrState state : automaton.states()) {
        first.push_back(first.back() + size32(automaton.gotos(state)));
    }
    return first;
}

} // namespace

LrFollow::LrFollow(const LrAutomaton& automaton, Budget& budget)
    : automaton_(automaton), nullable_(nullable_variables(automaton.grammar())), first_goto_(number_gotos(automaton)),
      read_(solve_read(budget)), follow_(solve_follow(budget)) {}

SetSolution LrFollow::solve_read(Budget& budget) const {
    budget.allocate(2 * terminal_set_bytes(automaton_.grammar()) * automaton_.states().size());
    Inclusions read(automaton_.states().size());
    for (const LrState state : automaton_.states()) {
        budget.spend(4 + automaton_.shifts(state).size() + automaton_.gotos(state).size());
        read.require(state, shifted_terminals(automaton_, state));
        for (const LrTransition step : automaton_.gotos(state)) {
            if (nullable_.contains(step.symbol)) {
                read.require_superset(state, step.target);
            }
        }
    }
    return read.solve();
}

SetSolution LrFollow::solve_follow(Budget& budget) const {
    budget.allocate(2 * terminal_set_bytes(automaton_.grammar()) * first_goto_.back());
    Inclusions follow(first_goto_.back());
    for (const LrState state : automaton_.states()) {
        for (const LrTransition step : automaton_.gotos(state)) {
            budget.spend(8);
            follow.require(goto_number(state, step.symbol), read_[step.target]);
            for (const RuleId rule : automaton_.rules_of(step.symbol.index())) {
                include_in_last_variables(follow, state, rule, budget);
            }
        }
    }
    return follow.solve();
}

void LrFollow::include_in_last_variables(Inclusions& follow, LrState from, RuleId rule, Budget& budget) const {
    const BodyView body = automaton_.body(rule);
    budget.spend();
    if (body.empty() || body.back().is_terminal()) {
        return;
    }
    std::size_t nullable_from = body.size();
    while (nullable_from > 0 && nullable_.contains(body[nullable_from - 1])) {
        --nullable_from;
    }
    budget.spend(2 * body.size());
    const std::uint32_t head = goto_number(from, Symbol::variable(automaton_.grammar().head(rule)));
    LrState state = from;
    for (const std::uint32_t position : indices(body)) {
        if (body[position].is_variable() && position + 1 >= nullable_from) {
            budget.allocate(3 * sizeof(Graph::Edge));
            follow.require_superset(goto_number(state, body[position]), head);
        }
        state = automaton_.next(state, body[position]);
    }
}

TerminalSet shifted_terminals(const LrAutomaton& automaton, LrState state) {
    TerminalSet terminals;
    for (const LrTransition shift : automaton.shifts(state)) {
        terminals.insert(shift.symbol.index());
    }
    if (automaton.kernel(state).back() == LrItem{accept_rule, 1}) {
        terminals.insert(end_of_input);
    }
    return terminals;
}

std::size_t terminal_set_bytes(const Grammar& grammar) {
    return sizeof(TerminalSet) + 32 + (grammar.terminals().size() / 4);
}

} // namespace cfg
