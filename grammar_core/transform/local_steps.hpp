// Single steps on one rule or variable. Each keeps the language, and leaves the rest of the grammar
// as it is, undefined variables included, except that a variable which it leaves unused goes.
//
// Each step needs its `can_` test to hold, and throws std::invalid_argument otherwise.
// The method in the options is ignored.
#pragma once

#include "grammar_core/transform/transformations.hpp"

namespace cfg {

/// The substitution lemma: A → αBγ becomes A → αβγ for each B → β.
bool can_substitute(const Grammar& grammar, RuleId rule, std::size_t position);
Grammar substitute(const Grammar& grammar, RuleId rule, std::size_t position, const TransformOptions& options,
                   Budget& budget);

/// Some rule of the variable starts with it, and some other does not.
bool can_remove_direct_recursion(const Grammar& grammar, Variable variable);
/// A → Aα | β becomes A → βA', A' → αA' | ε.
Grammar remove_direct_recursion(const Grammar& grammar, Variable variable, const TransformOptions& options,
                                Budget& budget);
/// The inversion lemma: A → Aα | β becomes A → βZ | β, Z → αZ | α. It has the same test.
Grammar invert_direct_recursion(const Grammar& grammar, Variable variable, const TransformOptions& options,
                                Budget& budget);

bool can_left_factor(const Grammar& grammar, Variable variable);
Grammar left_factor(const Grammar& grammar, Variable variable, const TransformOptions& options, Budget& budget);

/// A fresh variable stands for the symbols first, …, last − 1 of the rule.
bool can_extract(const Grammar& grammar, RuleId rule, std::size_t first, std::size_t last);
Grammar extract(const Grammar& grammar, RuleId rule, std::size_t first, std::size_t last,
                const TransformOptions& options, Budget& budget);

/// S' → S, for a start that is on a right-hand side.
bool can_add_start(const Grammar& grammar);
Grammar add_start(const Grammar& grammar, const TransformOptions& options, Budget& budget);

/// E → E+E | E*E | a becomes one variable for each level of precedence.
bool can_add_precedence(const Grammar& grammar, Variable variable);
Grammar add_precedence(const Grammar& grammar, Variable variable, const TransformOptions& options, Budget& budget);

/// With S → αS | αSβS, each β goes to the nearest α.
bool can_bind_else(const Grammar& grammar, Variable variable);
Grammar bind_else(const Grammar& grammar, Variable variable, const TransformOptions& options, Budget& budget);

/// Reduces, removes left recursion, then factors and substitutes for a bounded number of rounds.
/// Returns the grammar with the fewest conflicts among those rounds: it need not be LL(1).
/// An LL(1) grammar comes back as it is.
Grammar try_make_ll1(const Grammar& grammar, const TransformOptions& options, Budget& budget);

} // namespace cfg
