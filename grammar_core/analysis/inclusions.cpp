#include "grammar_core/analysis/inclusions.hpp"

#include <numeric>

namespace cfg {
namespace {

/// `bytes` is the room that all the sets take.
void unite(TerminalSet& set, const TerminalSet& more, std::size_t& bytes) {
    bytes -= set.bytes();
    set.insert_all(more);
    bytes += set.bytes();
    if (bytes > max_set_bytes) {
        throw Exhausted(Resource::memory);
    }
}

} // namespace

void Inclusions::require(std::uint32_t set, Terminal terminal) {
    given_bytes_ -= given_[set].bytes();
    given_[set].insert(terminal);
    given_bytes_ += given_[set].bytes();
}

void Inclusions::require(std::uint32_t set, const TerminalSet& terminals) {
    unite(given_[set], terminals, given_bytes_);
}

SetSolution Inclusions::solve(SetRounds* rounds) const {
    return rounds != nullptr ? solve_by_rounds(*rounds) : solve_by_components();
}

// Sets on a cycle of inclusions are equal. Between the components there is no cycle, so each one
// can be finished after those that it includes, and every inclusion is used once.
SetSolution Inclusions::solve_by_components() const {
    const Graph graph(size32(given_), edges_);
    const Components components(graph);
    std::vector<std::uint32_t> value_of(given_.size());
    std::vector<TerminalSet> values(components.all().size());
    std::vector<std::uint32_t> last_included_in(values.size(), none);
    std::size_t bytes = 0;
    for (const std::uint32_t component : components.all()) {
        last_included_in[component] = component;
        for (const std::uint32_t set : components.members(component)) {
            value_of[set] = component;
            unite(values[component], given_[set], bytes);
            for (const Graph::Edge& edge : graph.edges_from(set)) {
                const std::uint32_t included = components.of(edge.to);
                if (last_included_in[included] != component) {
                    last_included_in[included] = component;
                    unite(values[component], values[included], bytes);
                }
            }
        }
    }
    return {std::move(value_of), std::move(values)};
}

// Each round applies every inclusion to the previous round. The sets only grow, so this ends.
SetSolution Inclusions::solve_by_rounds(SetRounds& rounds) const {
    rounds = {given_};
    while (true) {
        std::vector<TerminalSet> next = rounds.back();
        for (const Graph::Edge& edge : edges_) {
            next[edge.from].insert_all(rounds.back()[edge.to]);
        }
        if (next == rounds.back()) {
            std::vector<std::uint32_t> itself(next.size());
            std::iota(itself.begin(), itself.end(), 0);
            return {std::move(itself), std::move(next)};
        }
        rounds.push_back(std::move(next));
    }
}

} // namespace cfg
