#include "grammar_core/parsing/binary_grammar.hpp"

#include "grammar_core/parsing/dotted_rules.hpp"

#include <algorithm>
#include <queue>

namespace cfg {
namespace {

using BinaryNodes = std::vector<BinaryGrammar::Node>;

/// Cuts the rules that a variable reaches into pairs. Node 0 is that variable.
class PairCutter {
public:
    PairCutter(const Grammar& grammar, Budget& budget)
        : grammar_(grammar), budget_(budget), shortest_(grammar), has_letters_(derives_letters(grammar)),
          node_of_(std::size_t{2} * std::max(grammar.variables().size(), grammar.terminals().size()), none) {}

    BinaryNodes run(Variable root) {
        node_for(Symbol::variable(root));
        while (!pending_.empty()) {
            const Variable head = pending_.back();
            pending_.pop_back();
            for (const RuleId rule : grammar_.rules_of(head)) {
                budget_.spend(1 + grammar_.body(rule).size());
                if (shortest_.length(grammar_.body(rule)) != no_length) {
                    add_body(node_for(Symbol::variable(head)), grammar_.body(rule));
                }
            }
        }
        return std::move(nodes_);
    }

private:
    std::uint32_t node_for(Symbol symbol) {
        if (node_of_[symbol.code()] == none) {
            node_of_[symbol.code()] = size32(nodes_);
            nodes_.push_back(
                {.terminal = symbol.is_terminal() ? symbol.index() : none, .shortest = shortest_.length(symbol)});
            if (symbol.is_variable()) {
                pending_.push_back(symbol.index());
            }
        }
        return node_of_[symbol.code()];
    }

    // Neighbours are paired level by level, so a long body does not store each of its prefixes.
    void add_body(std::uint32_t head, BodyView body) {
        std::vector<std::uint32_t> parts;
        for (const Symbol symbol : body) {
            if (symbol.is_terminal() || has_letters_[symbol.index()]) {
                parts.push_back(node_for(symbol));
            }
        }
        while (parts.size() > 2) {
            for (std::size_t at = 0; at < parts.size(); at += 2) {
                parts[at / 2] = at + 1 < parts.size() ? node_for_pair(parts[at], parts[at + 1]) : parts[at];
            }
            parts.resize((parts.size() + 1) / 2);
        }
        if (parts.size() == 2) {
            add_pair(head, parts[0], parts[1]);
        } else if (parts.size() == 1) {
            nodes_[head].units.push_back(parts[0]);
        }
    }

    std::uint32_t node_for_pair(std::uint32_t left, std::uint32_t right) {
        const std::uint32_t node = pairs_.find_or_add(hash_mix(left, right), size32(nodes_), [&](std::uint32_t known) {
            return nodes_[known].pairs[0].left == left && nodes_[known].pairs[0].right == right;
        });
        if (node == nodes_.size()) {
            nodes_.push_back({.shortest = add_lengths(nodes_[left].shortest, nodes_[right].shortest)});
            add_pair(node, left, right);
        }
        return node;
    }

    void add_pair(std::uint32_t node, std::uint32_t left, std::uint32_t right) {
        nodes_[node].pairs.push_back({left, right});
        if (nodes_[right].shortest == 0) {
            nodes_[node].units.push_back(left);
        }
        if (nodes_[left].shortest == 0) {
            nodes_[node].units.push_back(right);
        }
    }

    const Grammar& grammar_;
    Budget& budget_;
    ShortestWords shortest_;
    std::vector<bool> has_letters_;
    std::vector<std::uint32_t> node_of_; // by code of symbol
    std::vector<Variable> pending_;
    IndexTable pairs_;
    BinaryNodes nodes_;
};

/// The edges to units, and to the sides of pairs if asked, labelled with the length of the other side.
Graph graph_of_parts(const BinaryNodes& nodes, bool with_pairs) {
    std::vector<Graph::Edge> edges;
    for (const std::uint32_t node : indices(nodes)) {
        for (const std::uint32_t unit : nodes[node].units) {
            edges.push_back({node, unit, 0});
        }
        if (with_pairs) {
            for (const BinaryGrammar::Pair pair : nodes[node].pairs) {
                edges.push_back({node, pair.left, nodes[pair.right].shortest});
                edges.push_back({node, pair.right, nodes[pair.left].shortest});
            }
        }
    }
    return {size32(nodes), edges};
}

} // namespace

BinaryGrammar::BinaryGrammar(const Grammar& grammar, Variable variable, Budget& budget) {
    const BinaryNodes cut = PairCutter(grammar, budget).run(variable);
    const Components same_words(graph_of_parts(cut, false));
    root_ = same_words.of(0);
    nodes_.resize(same_words.all().size());
    for (const std::uint32_t old : indices(cut)) {
        budget.spend();
        Node& node = nodes_[same_words.of(old)];
        node.terminal = cut[old].terminal;
        node.shortest = cut[old].shortest;
        for (const std::uint32_t unit : cut[old].units) {
            if (same_words.of(unit) != same_words.of(old)) {
                node.units.push_back(same_words.of(unit));
            }
        }
        for (const Pair pair : cut[old].pairs) {
            node.pairs.push_back({same_words.of(pair.left), same_words.of(pair.right)});
        }
    }
}

Graph BinaryGrammar::graph() const { return graph_of_parts(nodes_, true); }

// Units alone make no cycle, and both sides of a pair have a non-empty word: any cycle can be pumped.
Length BinaryGrammar::longest() const {
    const Graph parts = graph();
    const Components components(parts);
    for (const Graph::Edge& edge : parts.edges()) {
        if (components.is_on_cycle(edge)) {
            return no_length;
        }
    }
    std::vector<Length> lengths(nodes_.size(), 0);
    for (const std::uint32_t component : components.all()) {
        const std::uint32_t node = components.members(component).front();
        lengths[node] = nodes_[node].terminal == none ? 0 : 1;
        for (const std::uint32_t unit : nodes_[node].units) {
            lengths[node] = std::max(lengths[node], lengths[unit]);
        }
        for (const Pair pair : nodes_[node].pairs) {
            lengths[node] = std::max(lengths[node], add_lengths(lengths[pair.left], lengths[pair.right]));
        }
    }
    return lengths[root_];
}

// Dijkstra's algorithm.
std::vector<Length> BinaryGrammar::contexts(Budget& budget) const {
    const Graph parts = graph();
    std::vector<Length> around(nodes_.size(), no_length);
    using Reached = std::pair<Length, std::uint32_t>;
    std::priority_queue<Reached, std::vector<Reached>, std::greater<>> queue;
    queue.emplace(0, root_);
    while (!queue.empty()) {
        budget.spend();
        const auto [length, node] = queue.top();
        queue.pop();
        if (around[node] == no_length) {
            around[node] = length;
            for (const Graph::Edge& edge : parts.edges_from(node)) {
                queue.emplace(add_lengths(length, edge.label), edge.to);
            }
        }
    }
    return around;
}

} // namespace cfg
