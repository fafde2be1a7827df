// A derivation as its steps. The sentential forms take quadratic room, so they are made on demand.
#pragma once

#include "grammar_core/model/tree.hpp"

namespace cfg {

/// Rewrites the variable at `position` of a sentential form by the rule.
struct DerivationStep {
    std::uint32_t position = 0;
    RuleId rule = 0;
};
using Derivation = std::vector<DerivationStep>;

/// These start from the variable at the tree's root.
Derivation leftmost_derivation(const Grammar& grammar, const Tree& tree);
Derivation rightmost_derivation(const Grammar& grammar, const Tree& tree);

void apply_step(const Grammar& grammar, DerivationStep step, Body& form);

} // namespace cfg
