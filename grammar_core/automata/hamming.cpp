#include "grammar_core/automata/hamming.hpp"

#include "grammar_core/model/sequence_table.hpp"

namespace cfg {

Nfa hamming_neighbourhood(const Nfa& automaton, std::uint32_t distance, std::uint32_t terminal_count, Budget& budget) {
    const Graph graph = automaton.graph();
    SequenceTable pairs; // a state, and the differences so far
    pairs.add({0, 0}, budget);
    Nfa result{.accepting = {}};
    for (State pair = 0; pair < pairs.size(); ++pair) {
        const State state = pairs[pair][0];
        const std::uint32_t differences = pairs[pair][1];
        result.accepting.push_back(automaton.accepting[state]);
        std::vector<std::pair<Terminal, State>> moves;
        for (const Graph::Edge& edge : graph.edges_from(state)) {
            const Terminal right = automaton.transitions[edge.label].letter.index();
            moves.emplace_back(right, pairs.add({edge.to, differences}, budget));
            for (Terminal wrong = 0; differences < distance && wrong < terminal_count; ++wrong) {
                if (wrong != right) {
                    moves.emplace_back(wrong, pairs.add({edge.to, differences + 1}, budget));
                }
            }
        }
        sort_without_repeats(moves);
        budget.allocate(2 * moves.size() * sizeof(Transition));
        for (const auto& [terminal, to] : moves) {
            result.transitions.push_back({pair, Symbol::terminal(terminal), to});
        }
    }
    return result;
}

} // namespace cfg
