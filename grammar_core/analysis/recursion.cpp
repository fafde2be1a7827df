#include "grammar_core/analysis/recursion.hpp"

#include <algorithm>

namespace cfg {

Graph left_corner_graph(const Grammar& grammar, const VariableSet& nullable) {
    std::vector<Graph::Edge> edges;
    for (const RuleId rule : grammar.rules()) {
        for (const Symbol symbol : leading_symbols(grammar.body(rule), nullable)) {
            if (symbol.is_variable()) {
                edges.push_back({grammar.head(rule), symbol.index(), rule});
            }
        }
    }
    return {grammar.variables().size(), edges};
}

Graph unit_graph(const Grammar& grammar, const VariableSet& nullable) {
    std::vector<Graph::Edge> edges;
    for (const RuleId rule : grammar.rules()) {
        const BodyView body = grammar.body(rule);
        const auto solid =
            std::count_if(body.begin(), body.end(), [&](Symbol symbol) { return !nullable.contains(symbol); });
        for (const Symbol symbol : body) {
            const bool others_vanish = solid == 0 || (solid == 1 && !nullable.contains(symbol));
            if (symbol.is_variable() && others_vanish) {
                edges.push_back({grammar.head(rule), symbol.index(), rule});
            }
        }
    }
    return {grammar.variables().size(), edges};
}

bool has_cycle(const Graph& graph) {
    const Components components(graph);
    return std::any_of(graph.edges().begin(), graph.edges().end(),
                       [&](const Graph::Edge& edge) { return components.is_on_cycle(edge); });
}

std::vector<std::vector<Graph::Edge>> covering_cycles(const Graph& graph, std::size_t at_most) {
    const Components components(graph);
    std::vector<std::vector<Graph::Edge>> cycles;
    std::vector<bool> has_loop(graph.nodes().size(), false);
    std::vector<bool> on_longer_cycle(graph.nodes().size(), false);
    for (const Graph::Edge& edge : graph.edges()) {
        // A → Aa does not explain A → Bb, B → Ac, so a loop covers nothing but itself.
        std::vector<bool>& covered = edge.from == edge.to ? has_loop : on_longer_cycle;
        if (cycles.size() < at_most && components.is_on_cycle(edge) && !(covered[edge.from] && covered[edge.to])) {
            cycles.push_back(shortest_cycle(graph, components, edge));
            for (const Graph::Edge& step : cycles.back()) {
                covered[step.from] = true;
            }
        }
    }
    return cycles;
}

bool has_hidden_left_recursion(const Grammar& grammar, const VariableSet& nullable) {
    const Components components(left_corner_graph(grammar, nullable));
    for (const RuleId rule : grammar.rules()) {
        const BodyView leading = leading_symbols(grammar.body(rule), nullable);
        for (std::size_t position = 1; position < leading.size(); ++position) {
            const Symbol symbol = leading[position];
            if (symbol.is_variable() && components.of(symbol.index()) == components.of(grammar.head(rule))) {
                return true;
            }
        }
    }
    return false;
}

} // namespace cfg
