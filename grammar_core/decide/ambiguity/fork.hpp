// Where two trees of one word part, and why.
#pragma once

#include "grammar_core/decide/ambiguity/ambiguity.hpp"

namespace cfg {

/// Two different trees with the same variable at the root and the same word at the leaves.
using TreePair = std::array<Tree, 2>;

/// Receives what a search finds, and says whether the search should go on.
using OnAmbiguity = std::function<bool(const TreePair&)>;

/// The first node that has the same variable and the same part of the word in both trees, but
/// another rule or another split of that part among its children.
struct Fork {
    TreePair subtrees{};
    Cause cause = Cause::other;
    /// The rules at fault, in increasing order. They may be the same.
    std::array<RuleId, 2> blamed{};
};

/// The first index at which the trees differ.
std::uint32_t parting_of(const TreePair& trees);

Fork fork_of(const Grammar& grammar, const TreePair& trees, Budget& budget);

} // namespace cfg
