#include "grammar_core/automata/nfa.hpp"

#include "grammar_core/model/sequence_table.hpp"

namespace cfg {
namespace {

/// The transitions that leave the state's ε-closure, then `none` if that holds the accepting state.
SequenceTable::Sequence moves_after_epsilon(const Graph& graph, State state, State accepting,
                                            std::vector<State>& seen_from, Budget& budget) {
    SequenceTable::Sequence moves;
    for (std::vector<State> pending{state}; !pending.empty();) {
        const State reached = pending.back();
        pending.pop_back();
        if (std::exchange(seen_from[reached], state) == state) {
            continue;
        }
        if (reached == accepting) {
            moves.push_back(none);
        }
        for (const Graph::Edge& edge : graph.edges_from(reached)) {
            budget.spend();
            edge.label == none ? pending.push_back(edge.to) : moves.push_back(edge.label);
        }
    }
    std::sort(moves.begin(), moves.end());
    return moves;
}

} // namespace

State Nfa::add_state() {
    accepting.push_back(false);
    return states().back();
}

Graph Nfa::graph() const {
    std::vector<Graph::Edge> edges;
    for (const std::uint32_t index : indices(transitions)) {
        edges.push_back({transitions[index].from, transitions[index].to, index});
    }
    return {states().size(), edges};
}

bool Nfa::accepts(BodyView form, Budget& budget) const {
    const Graph moves = graph();
    std::vector<State> current{0};
    for (const Symbol letter : form) {
        for (const State state : std::exchange(current, {})) {
            for (const Graph::Edge& move : moves.edges_from(state)) {
                budget.spend();
                if (transitions[move.label].letter == letter) {
                    current.push_back(move.to);
                }
            }
        }
        sort_without_repeats(current);
    }
    return std::any_of(current.begin(), current.end(), [&](State state) { return accepting[state]; });
}

Nfa automaton_of_form(BodyView form) {
    Nfa chain;
    for (const std::uint32_t at : indices(form)) {
        chain.transitions.push_back({at, form[at], chain.add_state()});
    }
    chain.accepting.back() = true;
    return chain;
}

void NfaBuilder::add(State from, Symbol letter, State to) {
    add_epsilon(from, to);
    edges_.back().label = size32(transitions_);
    transitions_.push_back({from, letter, to});
}

void NfaBuilder::add_epsilon(State from, State to) {
    budget_.spend();
    budget_.allocate(4 * sizeof(Graph::Edge));
    edges_.push_back({from, to, none});
}

// What a state accepts depends only on its moves after ε-transitions, so that set is the new state.
Nfa NfaBuilder::build(State initial, State accepting) const {
    const Graph graph(state_count_, edges_);
    SequenceTable move_sets;
    std::vector<State> merged(state_count_, none);
    std::vector<State> seen_from(state_count_, none);
    const auto merge = [&](State state) {
        if (merged[state] == none) {
            merged[state] = move_sets.add(moves_after_epsilon(graph, state, accepting, seen_from, budget_), budget_);
        }
        return merged[state];
    };

    Nfa result{.accepting = {}};
    merge(initial);
    while (result.states().size() < move_sets.size()) {
        const State state = result.add_state();
        std::vector<std::pair<Symbol, State>> moves;
        for (const std::uint32_t index : move_sets[state]) {
            budget_.spend();
            if (index == none) {
                result.accepting[state] = true;
                continue;
            }
            const Transition& move = transitions_[index];
            moves.emplace_back(move.letter, merge(move.to));
        }
        sort_without_repeats(moves);
        budget_.allocate(2 * moves.size() * sizeof(Transition));
        for (const auto& [letter, to] : moves) {
            result.transitions.push_back({state, letter, to});
        }
    }
    return result;
}

} // namespace cfg
