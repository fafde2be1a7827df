// The search from the LALR(1) conflicts, after Isradisaikul and Myers (2015). It finds long
// witnesses in large grammars, but not always shortest ones.
#pragma once

#include "grammar_core/decide/ambiguity/fork.hpp"
#include "grammar_core/decide/ambiguity/lalr_parser.hpp"

namespace cfg {

/// Reports at most one pair for each reduction in conflict. Returns whether it proved the
/// grammar unambiguous instead. The grammar must have no useless rule.
bool search_from_conflicts(const LalrParser& parser, Budget& budget, const OnAmbiguity& on_ambiguity);

} // namespace cfg
