#pragma once

#include "grammar_core/model/grammar.hpp"

namespace cfg {

/// A parse tree, as the rules at its inner nodes in preorder. Read in that order, they are also
/// the steps of its leftmost derivation. Being flat, it is safe to copy and walk at any depth.
using Tree = std::vector<RuleId>;

/// The word at the leaves.
Word yield(const Grammar& grammar, const Tree& tree);

/// Steps through the sentential forms of a tree's leftmost derivation.
class LeftmostDerivation {
public:
    LeftmostDerivation(const Grammar& grammar, Variable root);

    /// Rewrites the leftmost variable, which must be the rule's head.
    void apply(RuleId rule);
    /// The terminals to the left of the leftmost variable.
    const Word& prefix() const { return prefix_; }
    Body form() const;

private:
    const Grammar& grammar_;
    Word prefix_;
    Body rest_reversed_;
};

} // namespace cfg
