#include "grammar_core/pushdown/configurations.hpp"

#include "grammar_core/automata/minimize.hpp"
#include "grammar_core/model/sequence_table.hpp"
#include "grammar_core/pushdown/conversions.hpp"

namespace cfg {

NameTable configuration_names(const Pushdown& automaton) {
    NameTable names = automaton.stack_symbols;
    for (const std::string& state : automaton.states) {
        names.add(state);
    }
    return names;
}

Nfa configuration_automaton(const Pushdown& automaton, const Regex& configurations, Budget& budget) {
    const Nfa words = compact(to_nfa(configurations, budget), configurations.terminals.size(), budget);
    const Graph graph = words.graph();
    Nfa result{.accepting = std::vector(automaton.states.size(), false)};
    std::vector<State> copy_of(words.states().size(), none);
    std::vector<std::pair<State, State>> pending; // a state of the result, and one whose moves it takes
    for (const Graph::Edge& first : graph.edges_from(0)) {
        const State state =
            automaton.states.find(configurations.terminals[words.transitions[first.label].letter.index()]);
        if (state != none) {
            pending.emplace_back(state, first.to);
        }
    }
    std::vector<std::tuple<State, StackSymbol, State>> transitions;
    for (std::size_t at = 0; at < pending.size(); ++at) {
        const auto [state, model] = pending[at];
        result.accepting[state] = result.accepting[state] || words.accepting[model];
        for (const Graph::Edge& edge : graph.edges_from(model)) {
            budget.spend();
            budget.allocate(4 * sizeof(Transition));
            const StackSymbol symbol = words.transitions[edge.label].letter.index();
            if (symbol >= automaton.stack_symbols.size()) {
                continue;
            }
            if (copy_of[edge.to] == none) {
                copy_of[edge.to] = result.add_state();
                pending.emplace_back(copy_of[edge.to], edge.to);
            }
            transitions.emplace_back(state, symbol, copy_of[edge.to]);
        }
    }
    sort_without_repeats(transitions);
    for (const auto& [from, symbol, to] : transitions) {
        result.transitions.push_back({from, Symbol::variable(symbol), to});
    }
    return result;
}

Nfa prestar(const Pushdown& automaton, const Nfa& configurations, Budget& budget, SaturationRounds* rounds) {
    Nfa with_moves = configurations;
    for (const std::uint32_t index : indices(automaton.moves)) {
        with_moves.transitions.push_back(
            {automaton.moves[index].from, Symbol::terminal(index), automaton.moves[index].to});
    }
    const Grammar grammar = stack_grammar(automaton);
    Nfa result = prestar(grammar, with_moves, budget, rounds);
    std::erase_if(result.transitions, [](const Transition& transition) { return transition.letter.is_terminal(); });
    for (std::size_t round = 0; rounds != nullptr && round < rounds->size(); ++round) {
        for (AddedTransition& added : (*rounds)[round]) {
            added.rule = grammar.body(added.rule).front().index();
            added.path.erase(added.path.begin());
        }
    }
    return result;
}

Nfa stacks_of_state(const Nfa& configurations, State state) {
    const auto exchanged = [&](State old) {
        const State other = old == 0 ? state : old;
        return old == state ? 0 : other;
    };
    Nfa stacks{.accepting = {}};
    for (const State old : configurations.states()) {
        stacks.accepting.push_back(configurations.accepting[exchanged(old)]);
    }
    for (const auto& [from, letter, to] : configurations.transitions) {
        stacks.transitions.push_back({exchanged(from), Symbol::terminal(letter.index()), exchanged(to)});
    }
    return trim(stacks);
}

} // namespace cfg
