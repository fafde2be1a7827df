// A head of several symbols that no sentential form contains is probably a slip of the pen.
// Which forms arise is undecidable, so this follows only which symbols can be neighbours. The pairs
// that it finds include all the real ones, so a head that needs another pair never occurs.
#pragma once

#include "grammar_core/hierarchy/general_grammar.hpp"
#include "grammar_core/model/budget.hpp"

namespace cfg {

/// For each rule, true if it is sure that no derivation from the start uses it.
std::vector<bool> rules_that_never_apply(const GeneralGrammar& grammar, Budget& budget);

} // namespace cfg
