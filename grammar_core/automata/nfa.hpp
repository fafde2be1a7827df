// Nondeterministic finite automata. A letter is any symbol, because pre* also reads variables.
#pragma once

#include "grammar_core/model/budget.hpp"
#include "grammar_core/model/graph.hpp"

namespace cfg {

using State = std::uint32_t;

struct Transition {
    State from = 0;
    Symbol letter{};
    State to = 0;
    friend bool operator==(const Transition&, const Transition&) = default;
};

/// It has no ε-transition. Its initial state is 0.
struct Nfa {
    std::vector<bool> accepting{false};
    std::vector<Transition> transitions{};

    Indices states() const { return indices(accepting); }
    State add_state();
    /// An edge for each transition, labelled with its index.
    Graph graph() const;
    bool accepts(BodyView form, Budget& budget) const;
};

/// The chain of states 0 … n that accepts this form alone.
Nfa automaton_of_form(BodyView form);

/// Builds an automaton with the help of ε-transitions.
class NfaBuilder {
public:
    explicit NfaBuilder(Budget& budget) : budget_(budget) {}

    State add_state() { return state_count_++; }
    void add(State from, Symbol letter, State to);
    void add_epsilon(State from, State to);

    /// Keeps the reachable states, and merges those from which ε-transitions lead to the same moves.
    Nfa build(State initial, State accepting) const;

private:
    Budget& budget_;
    std::uint32_t state_count_ = 0;
    std::vector<Transition> transitions_;
    std::vector<Graph::Edge> edges_; // labelled with the index of a transition, or `none` for ε
};

} // namespace cfg
