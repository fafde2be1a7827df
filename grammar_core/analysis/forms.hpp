// Whether a grammar has a given shape. Each test reads the rules; none looks at the language.
#pragma once

#include "grammar_core/model/grammar.hpp"

namespace cfg {

/// Every variable is useful. The grammar without rules counts as reduced.
bool is_reduced(const Grammar& grammar);
/// No ε-rule, except S → ε with S on no right-hand side.
bool is_epsilon_free(const Grammar& grammar);
/// No rule A → B.
bool is_unit_free(const Grammar& grammar);
/// A → BC, A → a and S → ε only, with S on no right-hand side, and reduced.
bool is_chomsky(const Grammar& grammar);
/// A → aB₁…Bₙ and S → ε only, with S on no right-hand side.
bool is_greibach(const Grammar& grammar);
/// Greibach form with n ≤ 2.
bool is_greibach2(const Grammar& grammar);
/// No A ⇒+ Aα.
bool is_free_of_left_recursion(const Grammar& grammar);
/// No two alternatives of a variable start with the same symbol.
bool is_left_factored(const Grammar& grammar);
bool is_left_factored(const Grammar& grammar, Variable variable);

/// At most one variable in each body.
bool is_linear(const Grammar& grammar);
/// A → Bw and A → w only, where w is a word.
bool is_left_regular(const Grammar& grammar);
/// A → wB and A → w only, where w is a word.
bool is_right_regular(const Grammar& grammar);

inline bool is_unit(BodyView body) { return body.size() == 1 && body.front().is_variable(); }

} // namespace cfg
