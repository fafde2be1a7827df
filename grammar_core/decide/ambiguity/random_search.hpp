// Parses random words in search of one with two trees. It needs no table and little memory, so it
// goes on where the other searches have run out.
#pragma once

#include "grammar_core/decide/ambiguity/fork.hpp"

#include <random>

namespace cfg {

/// Ends only when `on_ambiguity` or the budget stops it. The grammar must have rules, none useless.
void search_random_words(const Grammar& grammar, std::mt19937& random, Budget& budget, const OnAmbiguity& on_ambiguity);

} // namespace cfg
