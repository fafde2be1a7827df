// Moore's algorithm. After k rounds, two states are in one class when no word of at most k letters
// is accepted from one and not from the other. A round that splits no class is the last.
#include "grammar_core/automata/minimize.hpp"

#include "grammar_core/model/partition.hpp"

namespace cfg {
namespace {

std::uint32_t split_state_classes(const Dfa& automaton, std::vector<std::uint32_t>& class_of, Budget& budget) {
    return split_classes(class_of, budget,
                         [&](State state, const std::vector<std::uint32_t>& before, Budget& /*share*/) {
                             SequenceTable::Sequence targets;
                             targets.reserve(automaton.terminal_count + 1);
                             for (const Terminal terminal : automaton.terminals()) {
                                 targets.push_back(before[automaton.next(state, terminal)]);
                             }
                             return targets;
                         });
}

std::vector<bool> reached_from(const Graph& graph, std::vector<State> pending) {
    std::vector<bool> reached(graph.nodes().size(), false);
    while (!pending.empty()) {
        const State state = pending.back();
        pending.pop_back();
        if (!reached[state]) {
            reached[state] = true;
            for (const Graph::Edge& edge : graph.edges_from(state)) {
                pending.push_back(edge.to);
            }
        }
    }
    return reached;
}

std::vector<bool> leads_to_acceptance(const Nfa& automaton) {
    std::vector<Graph::Edge> backwards;
    backwards.reserve(automaton.transitions.size());
    for (const Transition& transition : automaton.transitions) {
        backwards.push_back({transition.to, transition.from});
    }
    std::vector<State> accepting;
    for (const State state : automaton.states()) {
        if (automaton.accepting[state]) {
            accepting.push_back(state);
        }
    }
    return reached_from(Graph(automaton.states().size(), backwards), accepting);
}

} // namespace

Dfa minimize(const Dfa& automaton, Budget& budget) {
    std::vector<std::uint32_t> class_of(automaton.accepting.begin(), automaton.accepting.end());
    std::uint32_t count = 0;
    for (std::uint32_t before = none; before != count;) {
        before = std::exchange(count, split_state_classes(automaton, class_of, budget));
    }
    Dfa result{.terminal_count = automaton.terminal_count};
    std::vector<State> state_of_class(count, none);
    std::vector<State> representatives{0};
    state_of_class[class_of[0]] = 0;
    for (std::size_t at = 0; at < representatives.size(); ++at) {
        result.accepting.push_back(automaton.accepting[representatives[at]]);
        for (const Terminal terminal : automaton.terminals()) {
            const State next = automaton.next(representatives[at], terminal);
            if (state_of_class[class_of[next]] == none) {
                state_of_class[class_of[next]] = size32(representatives);
                representatives.push_back(next);
            }
            result.table.push_back(state_of_class[class_of[next]]);
        }
    }
    return result;
}

Nfa trim(const Nfa& automaton, std::vector<State>* kept) {
    const std::vector<bool> reached = reached_from(automaton.graph(), {0});
    const std::vector<bool> is_live = leads_to_acceptance(automaton);
    Nfa result{.accepting = {}};
    std::vector<State> renamed(reached.size(), none);
    for (const State state : automaton.states()) {
        if (state == 0 || (reached[state] && is_live[state])) {
            renamed[state] = result.add_state();
            result.accepting.back() = automaton.accepting[state];
            if (kept != nullptr) {
                kept->push_back(state);
            }
        }
    }
    for (const auto& [from, letter, to] : automaton.transitions) {
        if (reached[from] && is_live[to]) {
            result.transitions.push_back({renamed[from], letter, renamed[to]});
        }
    }
    return result;
}

Nfa compact(const Nfa& automaton, std::uint32_t terminal_count, Budget& budget) {
    constexpr std::uint64_t steps_for_an_attempt = 1U << 22U;
    constexpr std::uint32_t few_states = 64;
    Nfa trimmed = trim(automaton);
    try {
        BudgetShare share(budget, steps_for_an_attempt);
        const Dfa minimal = minimize(determinize(trimmed, terminal_count, share), share);
        if (minimal.states().size() <= few_states + 2 * trimmed.states().size()) {
            return trim(to_nfa(minimal, share));
        }
    } catch (const Exhausted&) {
        budget.check();
    }
    return trimmed;
}

} // namespace cfg
