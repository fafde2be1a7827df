// The operators of EBNF: `[ ]`, `{ }`, `( | )` and a postfix `* + ?`.
#pragma once

#include "grammar_core/model/name_table.hpp"
#include "grammar_core/notation/tree/syntax_tree.hpp"

namespace cfg {

/// Adds to the tree an expression for each rule that has an operator.
void find_operators(const NameTable& declared_terminals, SyntaxTree& tree);

/// Every text of the rules, whole and cut at its operators.
NameTable names_in_use(const SyntaxTree& tree);

} // namespace cfg
