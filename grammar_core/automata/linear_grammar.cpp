#include "grammar_core/automata/linear_grammar.hpp"

#include "grammar_core/analysis/forms.hpp"
#include "grammar_core/automata/minimize.hpp"
#include "grammar_core/model/sequence_table.hpp"
#include "grammar_core/transform/transformations.hpp"

namespace cfg {
namespace {

/// Unlike NfaBuilder it merges no states, so that each variable keeps its own.
class LinearRules {
public:
    LinearRules(const Grammar& grammar, bool is_right_linear, Budget& budget)
        : budget_(budget), state_of_(grammar.variables().size(), none) {
        // Besides the variables there is one state: the accepting one, or else the initial one.
        State outer = is_right_linear ? none : add_state(none);
        state_of_[grammar.start()] = add_state(grammar.start());
        for (const Variable variable : grammar.variables()) {
            state_of_[variable] = variable == grammar.start() ? state_of_[variable] : add_state(variable);
        }
        outer = is_right_linear ? add_state(none) : outer;
        accepting_ = is_right_linear ? outer : state_of_[grammar.start()];
        for (const RuleId rule : grammar.rules()) {
            BodyView word = grammar.body(rule);
            State other = outer;
            if (!word.empty() && (is_right_linear ? word.back() : word.front()).is_variable()) {
                other = state_of_[(is_right_linear ? word.back() : word.front()).index()];
                word = word.subspan(is_right_linear ? 0 : 1, word.size() - 1);
            }
            const State head = state_of_[grammar.head(rule)];
            is_right_linear ? add_path(head, word, other) : add_path(other, word, head);
        }
    }

    GrammarAutomaton without_epsilon() {
        const Graph graph(size32(variables_), edges_);
        std::vector<State> seen_from(variables_.size(), none);
        Nfa automaton{.accepting = std::vector(variables_.size(), false)};
        for (const State state : automaton.states()) {
            add_moves_of_closure(graph, state, seen_from, automaton);
        }
        std::vector<State> kept;
        GrammarAutomaton result{trim(automaton, &kept), {}};
        for (const State state : kept) {
            result.variables.push_back(variables_[state]);
        }
        return result;
    }

private:
    State add_state(Variable variable) {
        variables_.push_back(variable);
        return size32(variables_) - 1;
    }

    void add_path(State from, BodyView word, State to) {
        for (std::size_t at = 0; at + 1 < word.size(); ++at) {
            edges_.push_back({from, add_state(none), word[at].index()});
            from = edges_.back().to;
        }
        edges_.push_back({from, to, word.empty() ? none : word.back().index()});
    }

    void add_moves_of_closure(const Graph& graph, State state, std::vector<State>& seen_from, Nfa& automaton) {
        std::vector<std::pair<Terminal, State>> moves;
        for (std::vector<State> pending{state}; !pending.empty();) {
            const State reached = pending.back();
            pending.pop_back();
            if (std::exchange(seen_from[reached], state) == state) {
                continue;
            }
            automaton.accepting[state] = automaton.accepting[state] || reached == accepting_;
            for (const Graph::Edge& edge : graph.edges_from(reached)) {
                budget_.spend();
                edge.label == none ? pending.push_back(edge.to) : moves.push_back({edge.label, edge.to});
            }
        }
        sort_without_repeats(moves);
        budget_.allocate(4 * moves.size() * sizeof(Transition));
        for (const auto& [terminal, to] : moves) {
            automaton.transitions.push_back({state, Symbol::terminal(terminal), to});
        }
    }

    Budget& budget_;
    std::vector<State> state_of_;
    std::vector<Variable> variables_;
    std::vector<Graph::Edge> edges_; // labelled with a terminal, or `none` for ε
    State accepting_ = 0;
};

/// S, A, B, … while the letters last; otherwise Q0, Q1, …. None is the name of a terminal.
std::vector<std::string> names_for_states(std::uint32_t count, const NameTable& terminals) {
    std::vector<std::string> names;
    for (const char letter : std::string_view("SABCDEFGHJKLMNPQRTUVWXYZ")) {
        if (!terminals.contains({&letter, 1})) {
            names.emplace_back(1, letter);
        }
    }
    if (names.size() < count) {
        names.clear();
    }
    for (std::uint32_t number = 0; names.size() < count; ++number) {
        if (std::string name = "Q" + std::to_string(number); !terminals.contains(name)) {
            names.push_back(std::move(name));
        }
    }
    names.resize(count);
    return names;
}

} // namespace

std::optional<GrammarAutomaton> automaton_of_linear_grammar(const Grammar& grammar, Budget& budget) {
    const bool is_right_linear = is_right_regular(grammar);
    if (!is_right_linear && !is_left_regular(grammar)) {
        return std::nullopt;
    }
    return LinearRules(grammar, is_right_linear, budget).without_epsilon();
}

Grammar right_linear_grammar(const Nfa& automaton, const NameTable& terminals, Budget& budget) {
    if (3 * automaton.transitions.size() > default_max_size) {
        throw Exhausted(Resource::result_size);
    }
    GrammarBuilder builder;
    for (const std::string& name : terminals) {
        builder.terminal(name);
    }
    for (const std::string& name : names_for_states(automaton.states().size(), terminals)) {
        builder.variable(name);
    }
    for (const auto& [from, letter, to] : automaton.transitions) {
        budget.spend();
        builder.add_rule(from, Body{letter, Symbol::variable(to)});
    }
    for (const State state : automaton.states()) {
        if (automaton.accepting[state]) {
            builder.add_rule(state, {});
        }
    }
    return std::move(builder).build(0);
}

} // namespace cfg
