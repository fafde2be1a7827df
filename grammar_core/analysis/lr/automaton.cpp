// The subset construction over items. A state is known by its kernel, since the closure follows
// from it: with A → α·Bβ, every B → ·γ is valid too.
#include "grammar_core/analysis/lr/automaton.hpp"

#include <algorithm>

namespace cfg {
namespace {

std::uint32_t hash_kernel(const std::vector<LrItem>& kernel) {
    std::uint32_t hash = 1;
    for (const LrItem item : kernel) {
        hash = hash_mix(hash + item.dot, item.rule);
    }
    return hash;
}

} // namespace

struct LrAutomaton::Workspace {
    std::vector<LrState> last_opened_in{};    // for each variable
    std::vector<std::vector<LrItem>> after{}; // for each symbol, the kernel that it leads to
    IndexTable known{};
    /// For each rule, the state that has only just begun it. Most transitions lead to one of these.
    std::vector<LrState> begun{};
};

LrAutomaton::LrAutomaton(const Grammar& grammar, Budget& budget)
    : grammar_(grammar), start_(Symbol::variable(grammar.start())), rules_of_(grammar.variables().size()),
      states_{{.kernel = {{accept_rule, 0}}}} {
    const VariableSet productive = productive_variables(grammar);
    for (const RuleId rule : grammar.rules()) {
        if (can_finish(grammar.body(rule), productive)) {
            rules_of_[grammar.head(rule)].push_back(rule);
        }
    }
    Workspace work;
    work.last_opened_in.assign(grammar.variables().size(), none);
    work.begun.assign(grammar.rules().size(), none);
    work.after.resize(std::size_t{2} * std::max(grammar.variables().size(), grammar.terminals().size()));
    for (LrState state = 0; state < states_.size(); ++state) {
        expand(state, work, budget);
    }
}

void LrAutomaton::close(std::vector<LrItem>& items, std::vector<LrState>& last_opened_in, LrState state) const {
    for (std::size_t at = 0; at < items.size(); ++at) {
        const BodyView rest = body(items[at].rule).subspan(items[at].dot);
        if (!rest.empty() && rest[0].is_variable() && std::exchange(last_opened_in[rest[0].index()], state) != state) {
            for (const RuleId rule : rules_of_[rest[0].index()]) {
                items.push_back({rule, 0});
            }
        }
    }
}

LrState LrAutomaton::state_of(const std::vector<LrItem>& advanced, LrState from, Workspace& work, Budget& budget) {
    const bool is_begun = advanced.size() == 1 && advanced[0].dot == 1 && advanced[0].rule != accept_rule;
    if (is_begun && work.begun[advanced[0].rule] != none) {
        return work.begun[advanced[0].rule];
    }
    const LrState state = work.known.find_or_add(hash_kernel(advanced), size32(states_),
                                                 [&](LrState known) { return kernel(known) == advanced; });
    if (state == states_.size()) {
        budget.allocate(3 * sizeof(State) + advanced.size() * sizeof(LrItem));
        states_.push_back({advanced, from});
    }
    if (is_begun) {
        work.begun[advanced[0].rule] = state;
    }
    return state;
}

void LrAutomaton::expand(LrState state, Workspace& work, Budget& budget) {
    std::vector<LrItem> all = kernel(state);
    close(all, work.last_opened_in, state);
    budget.spend(8 + 2 * all.size());
    Body symbols;
    for (const LrItem item : all) {
        const BodyView rest = body(item.rule).subspan(item.dot);
        if (rest.empty()) {
            states_[state].reductions.push_back(item.rule);
            continue;
        }
        if (work.after[rest[0].code()].empty()) {
            symbols.push_back(rest[0]);
        }
        work.after[rest[0].code()].push_back({item.rule, item.dot + 1});
    }
    for (const Symbol symbol : symbols) {
        std::vector<LrItem>& advanced = work.after[symbol.code()];
        std::sort(advanced.begin(), advanced.end());
        const LrState target = state_of(advanced, state, work, budget);
        (symbol.is_terminal() ? states_[state].shifts : states_[state].gotos).push_back({symbol, target});
        advanced.clear();
    }
    State& done = states_[state];
    for (std::vector<LrTransition>* transitions : {&done.shifts, &done.gotos}) {
        budget.allocate(transitions->capacity() * sizeof(LrTransition));
        std::sort(transitions->begin(), transitions->end(),
                  [](LrTransition a, LrTransition b) { return a.symbol < b.symbol; });
    }
    std::sort(done.reductions.begin(), done.reductions.end());
}

std::vector<LrItem> LrAutomaton::items(LrState state) const {
    std::vector<LrItem> all = kernel(state);
    std::vector<LrState> last_opened_in(rules_of_.size(), none);
    close(all, last_opened_in, state);
    return all;
}

std::uint32_t LrAutomaton::transition_index(LrState state, Symbol symbol) const {
    const std::vector<LrTransition>& transitions = symbol.is_terminal() ? shifts(state) : gotos(state);
    const auto found = std::partition_point(transitions.begin(), transitions.end(),
                                            [&](LrTransition known) { return known.symbol < symbol; });
    return found != transitions.end() && found->symbol == symbol
               ? static_cast<std::uint32_t>(found - transitions.begin())
               : none;
}

LrState LrAutomaton::next(LrState state, Symbol symbol) const {
    const std::uint32_t index = transition_index(state, symbol);
    if (index == none) {
        return none;
    }
    return (symbol.is_terminal() ? shifts(state) : gotos(state))[index].target;
}

Body LrAutomaton::prefix(LrState state) const {
    Body symbols;
    for (; state != 0; state = states_[state].first_reached_from) {
        symbols.push_back(last_symbol(state));
    }
    std::reverse(symbols.begin(), symbols.end());
    return symbols;
}

std::vector<std::vector<LrState>> lr_predecessors(const LrAutomaton& automaton, Budget& budget) {
    std::vector<std::vector<LrState>> predecessors(automaton.states().size());
    for (const LrState state : automaton.states()) {
        for (const std::vector<LrTransition>* transitions : {&automaton.shifts(state), &automaton.gotos(state)}) {
            budget.spend(1 + transitions->size());
            budget.allocate(2 * transitions->size() * sizeof(LrState));
            for (const LrTransition transition : *transitions) {
                predecessors[transition.target].push_back(state);
            }
        }
    }
    return predecessors;
}

} // namespace cfg
