// The non-empty words of one variable, in a shape that lets them be built length by length.
//
// Bodies are cut into pairs, and each pair with a nullable side also gives a unit rule to its other
// side. Symbols that reach one another by unit rules have the same words and become one node. A
// word of length n of a node then comes from shorter words, or from a node with a lower number.
#pragma once

#include "grammar_core/analysis/shortest.hpp"
#include "grammar_core/model/graph.hpp"

namespace cfg {

class BinaryGrammar {
public:
    struct Pair {
        std::uint32_t left = 0;
        std::uint32_t right = 0;
    };
    struct Node {
        /// A node is a terminal, or else the union of its units and its pairs.
        Terminal terminal = none;
        std::vector<std::uint32_t> units{};
        std::vector<Pair> pairs{};
        /// Of the symbol that the node comes from, so 0 if that is nullable.
        Length shortest = no_length;
    };

    BinaryGrammar(const Grammar& grammar, Variable variable, Budget& budget);

    /// The root reaches them all.
    const std::vector<Node>& nodes() const { return nodes_; }
    std::uint32_t root() const { return root_; }
    /// An edge from each node to each of its parts.
    Graph graph() const;
    /// The length of the variable's shortest word; `no_length` if it has none.
    Length shortest() const { return nodes_[root_].shortest; }
    /// The length of its longest word, up to `too_long`; `no_length` if it has infinitely many.
    Length longest() const;
    /// For each node, the least number of terminals around it in a word of the root.
    std::vector<Length> contexts(Budget& budget) const;

private:
    std::vector<Node> nodes_;
    std::uint32_t root_ = 0;
};

} // namespace cfg
