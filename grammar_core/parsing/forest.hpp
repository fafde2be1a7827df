// All the parse trees of a word, with their common parts shared.
//
// A Tree is a sequence of rules, so a forest is a set of sequences, and it is stored like a small
// grammar. A leaf stands for one rule. Any other node has alternatives, each of which puts the
// sequences of two nodes end to end. Every tree arises from exactly one choice of alternatives.
// The first alternative of a node uses only older nodes, so first choices always come to an end.
#pragma once

#include "grammar_core/model/budget.hpp"
#include "grammar_core/model/tree.hpp"

#include <deque>

namespace cfg {

struct TreeCount {
    bool infinite = false;
    /// In base 10, when finite.
    std::string decimal = "0";
};

class Forest {
public:
    /// A leaf, an inner node, or `none` for the empty sequence.
    using Node = std::uint32_t;

    /// Exact. Past 2¹⁸ binary digits (78,000 decimal ones) it throws Exhausted(result_size).
    TreeCount count(Budget& budget) const;
    /// Different trees, `at_most` of them if there are so many. Always the same, in the same order.
    std::vector<Tree> trees(std::size_t at_most, Budget& budget) const;
    /// A tree with the fewest rules. The forest must not be empty.
    Tree smallest_tree(Budget& budget) const;
    bool empty() const { return root_ == none; }

    static Node leaf(RuleId rule) { return rule | leaf_bit; }
    /// A new node with one alternative.
    Node add_node(Node left, Node right);
    void add_alternative(Node node, Node left, Node right);
    /// A node for `left` then `right`, which will get no other alternative.
    Node join(Node left, Node right);
    /// Leaves each node with one tree.
    void keep_first_alternatives();
    void set_root(Node root) { root_ = root; }
    std::size_t bytes() const { return alternatives_.size() * sizeof(Alternative); }

private:
    friend class TreeCounter;
    static constexpr Node leaf_bit = 1U << 31U;

    /// An inner node is the index of its first alternative.
    struct Alternative {
        Node left = none;
        Node right = none;
        std::uint32_t next = none;
    };

    static bool is_inner(Node node) { return node < leaf_bit; }
    template <typename Choose> Tree unfold(const Choose& choose, Budget& budget) const;
    std::vector<std::uint32_t> smallest_alternatives(Budget& budget) const;

    std::deque<Alternative> alternatives_; // grows without a long pause to copy
    Node root_ = none;
};

} // namespace cfg
