#include "grammar_core/automata/dfa.hpp"

#include "grammar_core/model/sequence_table.hpp"

namespace cfg {

bool Dfa::accepts(const Word& word) const {
    State state = 0;
    for (const Terminal terminal : word) {
        state = next(state, terminal);
    }
    return accepting[state];
}

Dfa determinize(const Nfa& automaton, std::uint32_t terminal_count, Budget& budget, std::size_t max_transitions) {
    const Graph moves = automaton.graph();
    Dfa result{.terminal_count = terminal_count};
    SequenceTable subsets;
    subsets.add({0}, budget);
    std::vector<SequenceTable::Sequence> targets(terminal_count);
    for (State subset = 0; subset < subsets.size(); ++subset) {
        bool accepting = false;
        for (const State state : subsets[subset]) {
            accepting = accepting || automaton.accepting[state];
            for (const Graph::Edge& move : moves.edges_from(state)) {
                budget.spend();
                const Symbol letter = automaton.transitions[move.label].letter;
                if (letter.is_terminal() && letter.index() < terminal_count) {
                    targets[letter.index()].push_back(move.to);
                }
            }
        }
        if (result.table.size() + terminal_count > max_transitions) {
            throw Exhausted(Resource::result_size);
        }
        result.accepting.push_back(accepting);
        budget.allocate(2 * targets.size() * sizeof(State));
        for (SequenceTable::Sequence& target : targets) {
            sort_without_repeats(target);
            result.table.push_back(subsets.add(target, budget));
            target.clear();
        }
    }
    return result;
}

Dfa complement(Dfa automaton) {
    automaton.accepting.flip();
    return automaton;
}

Nfa to_nfa(const Dfa& automaton, Budget& budget) {
    budget.allocate(automaton.table.size() * sizeof(Transition));
    Nfa result{.accepting = automaton.accepting};
    result.transitions.reserve(automaton.table.size());
    for (const State state : automaton.states()) {
        for (const Terminal terminal : automaton.terminals()) {
            budget.spend();
            result.transitions.push_back({state, Symbol::terminal(terminal), automaton.next(state, terminal)});
        }
    }
    return result;
}

// Breadth-first search of the pairs of states.
std::optional<Word> shortest_difference(const Dfa& left, const Dfa& right, Budget& budget) {
    SequenceTable pairs;
    pairs.add({0, 0}, budget);
    std::vector<Transition> arrivals(1);
    for (State pair = 0; pair < pairs.size(); ++pair) {
        const SequenceTable::Sequence states = pairs[pair];
        if (left.accepting[states[0]] != right.accepting[states[1]]) {
            Word backwards;
            for (State at = pair; at != 0; at = arrivals[at].from) {
                backwards.push_back(arrivals[at].letter.index());
            }
            return Word(backwards.rbegin(), backwards.rend());
        }
        for (const Terminal terminal : left.terminals()) {
            const State next = pairs.add({left.next(states[0], terminal), right.next(states[1], terminal)}, budget);
            if (next == arrivals.size()) {
                arrivals.push_back({pair, Symbol::terminal(terminal), next});
            }
        }
    }
    return std::nullopt;
}

} // namespace cfg
