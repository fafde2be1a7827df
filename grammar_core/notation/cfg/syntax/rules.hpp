#pragma once

#include "grammar_core/notation/tree/dialect.hpp"
#include "grammar_core/notation/tree/syntax_tree.hpp"

namespace cfg {

/// Adds the rules, with their alternatives and pieces, to a tree whose lines have their roles.
void collect_rules(const Source& source, const Dialect& dialect, SyntaxTree& tree);

} // namespace cfg
