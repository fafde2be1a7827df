#pragma once

#include "grammar_core/model/symbol.hpp"

namespace cfg {

/// A directed graph on the nodes 0 … n − 1 whose edges carry a label, usually a rule.
class Graph {
public:
    struct Edge {
        std::uint32_t from = 0;
        std::uint32_t to = 0;
        std::uint32_t label = 0;
    };

    Graph(std::uint32_t node_count, const std::vector<Edge>& edges);

    Indices nodes() const { return {0, size32(first_edge_) - 1}; }
    std::span<const Edge> edges_from(std::uint32_t node) const {
        return std::span(edges_).subspan(first_edge_[node], first_edge_[node + 1] - first_edge_[node]);
    }
    const std::vector<Edge>& edges() const { return edges_; }

private:
    std::vector<std::uint32_t> first_edge_;
    std::vector<Edge> edges_;
};

/// The strongly connected components: the classes of nodes that reach one another.
/// They are numbered so that no edge leads to a component with a higher number.
class Components {
public:
    explicit Components(const Graph& graph);

    Indices all() const { return {0, size32(first_member_) - 1}; }
    std::uint32_t of(std::uint32_t node) const { return component_[node]; }
    /// In increasing order.
    std::span<const std::uint32_t> members(std::uint32_t component) const {
        return std::span(members_).subspan(first_member_[component],
                                           first_member_[component + 1] - first_member_[component]);
    }
    bool is_on_cycle(const Graph::Edge& edge) const { return of(edge.from) == of(edge.to); }

private:
    void close_component(std::uint32_t root, std::vector<std::uint32_t>& open);

    std::vector<std::uint32_t> component_;
    std::vector<std::uint32_t> members_;
    std::vector<std::uint32_t> first_member_{0};
};

/// A shortest cycle that begins with `edge`, which must lie on one.
std::vector<Graph::Edge> shortest_cycle(const Graph& graph, const Components& components, Graph::Edge edge);

} // namespace cfg
