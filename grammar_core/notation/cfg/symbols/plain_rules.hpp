// An expression gives no rule of the grammar. It is a problem, whose repair writes it as plain rules.
#pragma once

#include "grammar_core/notation/tree/syntax_tree.hpp"

namespace cfg {

/// Marks the alternatives of each expression as broken, and adds its problem.
void refuse_expressions(const Source& source, SyntaxTree& tree);

} // namespace cfg
