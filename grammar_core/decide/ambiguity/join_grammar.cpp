#include "grammar_core/decide/ambiguity/join_grammar.hpp"

#include "grammar_core/model/graph.hpp"

#include <algorithm>

namespace cfg {

JoinGrammar::JoinGrammar(const Grammar& grammar, const ShortestWords& words, Budget& budget)
    : epsilon_(grammar.terminals().size()), nodes_(epsilon_, {.shortest = 1}) {
    const ShortestContexts contexts(grammar, words);
    nodes_.resize(nodes_.size() + 1 + grammar.variables().size());
    for (const Variable variable : grammar.variables()) {
        std::vector<Join> last_joins;
        for (const RuleId rule : grammar.rules_of(variable)) {
            budget.spend(4 * (1 + grammar.body(rule).size()));
            last_joins.push_back(cut(rule, grammar.body(rule), contexts.length(variable), words));
        }
        const Symbol symbol = Symbol::variable(variable);
        const Indices joins(size32(joins_), size32(joins_) + size32(last_joins));
        nodes_[node_of(symbol)] = {words.length(symbol), contexts.length(variable), joins};
        joins_.insert(joins_.end(), last_joins.begin(), last_joins.end());
    }
    make_groups(budget);
}

// Adds the nodes of the rule's prefixes, and returns the join that completes it.
JoinGrammar::Join JoinGrammar::cut(RuleId rule, BodyView body, Length context, const ShortestWords& words) {
    if (body.size() < 2) {
        return {body.empty() ? epsilon_ : node_of(body[0]), epsilon_, rule, size32(body)};
    }
    std::vector<Length> around_prefix(body.size() + 1, context);
    for (std::size_t covered = body.size(); covered-- > 0;) {
        around_prefix[covered] = add_lengths(around_prefix[covered + 1], words.length(body[covered]));
    }
    Join join{node_of(body[0]), node_of(body[1]), rule, 2};
    Length shortest = words.length(body.first(2));
    for (const Symbol symbol : body.subspan(2)) {
        nodes_.push_back({shortest, around_prefix[join.covered], {size32(joins_), size32(joins_) + 1}});
        joins_.push_back(join);
        join = {size32(nodes_) - 1, node_of(symbol), rule, join.covered + 1};
        shortest = add_lengths(shortest, words.length(symbol));
    }
    return join;
}

void JoinGrammar::make_groups(Budget& budget) {
    std::vector<Graph::Edge> edges;
    for (const Node node : indices(nodes_)) {
        for (const std::uint32_t index : nodes_[node].joins) {
            const Join& step = joins_[index];
            if (nodes_[step.right].shortest == 0) {
                edges.push_back({node, step.left, 0});
            }
            if (nodes_[step.left].shortest == 0) {
                edges.push_back({node, step.right, 0});
            }
        }
    }
    const Graph graph(size32(nodes_), edges);
    const Components components(graph);
    std::vector<std::pair<Length, std::uint32_t>> order;
    for (const std::uint32_t component : components.all()) {
        const NodeFacts& facts = nodes_[components.members(component).front()];
        if (!facts.joins.empty()) {
            order.emplace_back(too_long - facts.context, component);
        }
    }
    std::sort(order.begin(), order.end());
    for (const auto& entry : order) {
        budget.spend(4);
        const std::span<const Node> members = components.members(entry.second);
        const std::span<const Graph::Edge> leaving = graph.edges_from(members.front());
        groups_.push_back({{members.begin(), members.end()},
                           std::any_of(leaving.begin(), leaving.end(),
                                       [&](const Graph::Edge& edge) { return components.is_on_cycle(edge); })});
    }
}

} // namespace cfg
