// Copies of the variables for each depth up to a bound. A regular approximation of the result
// still knows that depth, where one of the original grammar would have forgotten it.
#pragma once

#include "grammar_core/model/budget.hpp"
#include "grammar_core/model/grammar.hpp"

namespace cfg {

/// For each terminal: +1 if it opens a bracket, −1 if it closes one, otherwise 0.
using BracketRoles = std::vector<int>;

/// Pairs of terminals that are balanced like brackets in every body.
BracketRoles find_brackets(const Grammar& grammar, Budget& budget);

/// Each variable of `roots` keeps its number, as the copy at depth 0. With brackets the depth is
/// the number of open ones, and each terminal is marked with its depth too; if no terminal is a
/// bracket, it is the depth in the tree. Greater depths count as `deepest`.
///
/// The marks follow from the word, so two trees of one word remain two trees of one word.
Grammar unfold(const Grammar& grammar, const std::vector<Variable>& roots, const BracketRoles& brackets,
               std::uint32_t deepest, Budget& budget);

} // namespace cfg
