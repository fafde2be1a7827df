// The LL(1) table and the verdict on it, for a page.
#pragma once

#include "grammar_core/analysis/first_follow.hpp"
#include "server/render/formulas.hpp"

namespace cfgls {

/// One sentence: the grammar is LL(1), or these are its conflicts.
Text ll1_verdict(const GrammarText& text, const Wording& say);

/// Or a sentence, if it is too large.
Block ll1_table(const Formulas& formulas, const cfg::Grammar& grammar, const cfg::FirstFollow& sets,
                const Wording& say);

} // namespace cfgls
