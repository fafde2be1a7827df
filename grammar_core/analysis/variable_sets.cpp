#include "grammar_core/analysis/variable_sets.hpp"

#include <algorithm>

namespace cfg {
namespace {

// Nullable and productive are the same least fixpoint:
//
//     E₀   = { A : A → α, and α holds no variable }
//     Eᵢ₊₁ = Eᵢ ∪ { A : A → α, and every variable of α is in Eᵢ }
//
// where α may hold terminals for "productive" and may not for "nullable". Rescanning all rules in
// each round would be quadratic, so each rule counts the symbols that it still waits for, and a
// new member visits only the rules in which it occurs. Members are handled in the order in which
// they joined, so the last one that a rule waits for is from the latest round.
VariableSet variables_deriving(const Grammar& grammar, bool terminals_allowed) {
    VariableSet set(grammar.variables().size());
    std::vector<std::uint32_t> awaited(grammar.rules().size(), 0);
    for (const RuleId rule : grammar.rules()) {
        for (const Symbol symbol : grammar.body(rule)) {
            if (symbol.is_variable() || !terminals_allowed) {
                ++awaited[rule];
            }
        }
        if (awaited[rule] == 0) {
            set.add(grammar.head(rule), 0);
        }
    }
    const Graph occurrences = occurrence_graph(grammar);
    for (std::size_t next = 0; next < set.members().size(); ++next) {
        const Variable member = set.members()[next];
        for (const Graph::Edge& occurrence : occurrences.edges_from(member)) {
            if (--awaited[occurrence.label] == 0) {
                set.add(occurrence.to, set.round(member) + 1);
            }
        }
    }
    return set;
}

// V₀ = { S }, and Vᵢ₊₁ adds the variables in the allowed rules of Vᵢ: a breadth-first search.
template <typename Allowed> VariableSet reached_through(const Grammar& grammar, const Allowed& allowed) {
    VariableSet set(grammar.variables().size());
    set.add(grammar.start(), 0);
    for (std::size_t next = 0; next < set.members().size(); ++next) {
        const Variable member = set.members()[next];
        for (const RuleId rule : grammar.rules_of(member)) {
            if (!allowed(grammar.body(rule))) {
                continue;
            }
            for (const Symbol symbol : grammar.body(rule)) {
                if (symbol.is_variable()) {
                    set.add(symbol.index(), set.round(member) + 1);
                }
            }
        }
    }
    return set;
}

} // namespace

bool VariableSet::contains_all(BodyView body) const {
    return std::all_of(body.begin(), body.end(), [&](Symbol symbol) { return contains(symbol); });
}

void VariableSet::add(Variable variable, std::uint32_t round) {
    if (!contains(variable)) {
        round_[variable] = round;
        members_.push_back(variable);
    }
}

Graph occurrence_graph(const Grammar& grammar) {
    std::vector<Graph::Edge> edges;
    edges.reserve(grammar.size());
    for (const RuleId rule : grammar.rules()) {
        for (const Symbol symbol : grammar.body(rule)) {
            if (symbol.is_variable()) {
                edges.push_back({symbol.index(), grammar.head(rule), rule});
            }
        }
    }
    return {grammar.variables().size(), edges};
}

VariableSet nullable_variables(const Grammar& grammar) {
    return variables_deriving(grammar, /*terminals_allowed=*/false);
}

VariableSet productive_variables(const Grammar& grammar) {
    return variables_deriving(grammar, /*terminals_allowed=*/true);
}

VariableSet reachable_variables(const Grammar& grammar) {
    return reached_through(grammar, [](BodyView) { return true; });
}

VariableSet useful_variables(const Grammar& grammar, const VariableSet& productive) {
    if (!productive.contains(grammar.start())) {
        return VariableSet(grammar.variables().size());
    }
    return reached_through(grammar, [&](BodyView body) { return can_finish(body, productive); });
}

bool can_finish(BodyView body, const VariableSet& productive) {
    return std::all_of(body.begin(), body.end(),
                       [&](Symbol symbol) { return symbol.is_terminal() || productive.contains(symbol); });
}

BodyView leading_symbols(BodyView body, const VariableSet& nullable) {
    std::size_t length = 0;
    while (length < body.size() && nullable.contains(body[length])) {
        ++length;
    }
    return body.first(std::min(length + 1, body.size()));
}

} // namespace cfg
