// A grammar whose rules are cut into steps that join two parts. A → XYZ becomes P ← X Y and
// A ← P Z, where the node P stands for that rule's prefix; A → X becomes A ← X ε. The trees of
// the two grammars correspond one to one.
#pragma once

#include "grammar_core/analysis/shortest.hpp"

namespace cfg {

/// The grammar must have no useless rule.
class JoinGrammar {
public:
    using Node = std::uint32_t;

    struct Join {
        Node left = 0;
        Node right = 0;
        RuleId rule = 0;
        /// How many symbols of the rule's body it covers.
        std::uint32_t covered = 0;
    };

    struct NodeFacts {
        Length shortest = 0;
        /// The fewest terminals around it in a word; `no_length` for terminals and ε, which have no joins.
        Length context = no_length;
        Indices joins{};
    };

    /// Nodes that derive one another with nothing around them, or one node alone.
    struct Group {
        std::vector<Node> nodes{};
        bool is_cycle = false;
    };

    JoinGrammar(const Grammar& grammar, const ShortestWords& words, Budget& budget);

    /// The terminals are the first nodes, under their own numbers. This one follows them.
    Node epsilon() const { return epsilon_; }
    const std::vector<NodeFacts>& nodes() const { return nodes_; }
    const Join& join(std::uint32_t index) const { return joins_[index]; }
    /// By decreasing context; a node comes after those that it derives with nothing around them.
    const std::vector<Group>& groups() const { return groups_; }

private:
    Node node_of(Symbol symbol) const { return symbol.is_terminal() ? symbol.index() : epsilon_ + 1 + symbol.index(); }
    Join cut(RuleId rule, BodyView body, Length context, const ShortestWords& words);
    void make_groups(Budget& budget);

    Node epsilon_;
    std::vector<NodeFacts> nodes_;
    std::vector<Join> joins_;
    std::vector<Group> groups_;
};

} // namespace cfg
