#pragma once

#include "grammar_core/notation/tree/dialect.hpp"
#include "grammar_core/notation/tree/syntax_tree.hpp"

namespace cfg {

/// A tree with the role of each line, the directives and the stray lines, but no rule yet.
SyntaxTree outline_of(const Source& source, const Dialect& dialect);

} // namespace cfg
