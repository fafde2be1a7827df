// Two sufficient conditions for equivalence.
#pragma once

#include "grammar_core/model/budget.hpp"
#include "grammar_core/model/grammar.hpp"

namespace cfg {

/// Whether the rules are the same, up to renaming variables and merging those that are alike.
bool same_up_to_renaming(const Grammar& left, const Grammar& right, Budget& budget);

/// Whether both are reduced and LL(1), and their languages are equal.
bool equivalent_as_ll1(const Grammar& left, const Grammar& right, Budget& budget);

} // namespace cfg
