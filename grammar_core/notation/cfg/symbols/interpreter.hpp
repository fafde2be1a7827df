#pragma once

#include "grammar_core/notation/cfg/symbols/reading.hpp"
#include "grammar_core/notation/cfg/symbols/vocabulary.hpp"

namespace cfg {

/// From a tree to a grammar. The reading must have its source, its dialect and its notation; this gives it the rest.
void interpret(SyntaxTree tree, Fragments fragments, Reading& reading);

} // namespace cfg
