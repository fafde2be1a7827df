#include "grammar_core/model/graph.hpp"

#include <algorithm>
#include <numeric>
#include <unordered_map>

namespace cfg {

Graph::Graph(std::uint32_t node_count, const std::vector<Edge>& edges)
    : first_edge_(node_count + 1, 0), edges_(edges.size()) {
    for (const Edge& edge : edges) {
        ++first_edge_[edge.from + 1];
    }
    std::partial_sum(first_edge_.begin(), first_edge_.end(), first_edge_.begin());
    std::vector<std::uint32_t> next = first_edge_;
    for (const Edge& edge : edges) {
        edges_[next[edge.from]++] = edge;
    }
}

// Tarjan's algorithm. A depth-first search numbers the nodes as it enters them. `low` is the least
// number that a node is known to reach among those whose component is still open. A node that
// reaches nothing earlier than itself is the root of a component: it and all opened after it.
Components::Components(const Graph& graph) : component_(graph.nodes().size(), none) {
    struct Visit {
        std::uint32_t node;
        std::uint32_t next_edge;
    };
    std::vector<std::uint32_t> number(component_.size(), none);
    std::vector<std::uint32_t> low(component_.size());
    std::vector<std::uint32_t> open;
    std::vector<Visit> path;
    std::uint32_t entered = 0;
    const auto enter = [&](std::uint32_t node) {
        number[node] = low[node] = entered++;
        open.push_back(node);
        path.push_back({node, 0});
    };

    for (const std::uint32_t root : graph.nodes()) {
        if (number[root] == none) {
            enter(root);
        }
        while (!path.empty()) {
            const std::uint32_t node = path.back().node;
            const auto edges = graph.edges_from(node);
            if (path.back().next_edge < edges.size()) {
                const std::uint32_t target = edges[path.back().next_edge++].to;
                if (number[target] == none) {
                    enter(target);
                } else if (component_[target] == none) {
                    low[node] = std::min(low[node], number[target]);
                }
                continue;
            }
            path.pop_back();
            if (low[node] == number[node]) {
                close_component(node, open);
            } else {
                low[path.back().node] = std::min(low[path.back().node], low[node]);
            }
        }
    }
}

void Components::close_component(std::uint32_t root, std::vector<std::uint32_t>& open) {
    while (component_[root] == none) {
        component_[open.back()] = all().size();
        members_.push_back(open.back());
        open.pop_back();
    }
    std::sort(members_.begin() + static_cast<std::ptrdiff_t>(first_member_.back()), members_.end());
    first_member_.push_back(size32(members_));
}

std::vector<Graph::Edge> shortest_cycle(const Graph& graph, const Components& components, Graph::Edge edge) {
    // Breadth first from the edge's end back to its beginning. A map keeps the cost local.
    std::unordered_map<std::uint32_t, Graph::Edge> entered_by{{edge.to, edge}};
    std::vector<std::uint32_t> queue{edge.to};
    for (std::size_t next = 0; !entered_by.contains(edge.from); ++next) {
        for (const Graph::Edge& step : graph.edges_from(queue[next])) {
            if (components.is_on_cycle(step) && entered_by.emplace(step.to, step).second) {
                queue.push_back(step.to);
            }
        }
    }
    std::vector<Graph::Edge> cycle{entered_by.at(edge.from)};
    while (cycle.back().to != edge.to) {
        cycle.push_back(entered_by.at(cycle.back().from));
    }
    std::reverse(cycle.begin(), cycle.end());
    return cycle;
}

} // namespace cfg
