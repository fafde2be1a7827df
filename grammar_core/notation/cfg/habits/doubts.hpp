// Finds the places where the author may have meant something else than what was read.
#pragma once

#include "grammar_core/notation/cfg/reader.hpp"

namespace cfg {

/// About single symbols: a sign that may be ε, a word that may be several symbols, a misspelt variable.
void guess_about_symbols(const Reading& reading, std::vector<Guess>& guesses);

/// About the shape of rules: the start, comments, separators and terminators of other notations.
void guess_about_rules(const Reading& reading, std::vector<Guess>& guesses);

/// A bare terminal that no directive has declared.
bool is_presumed_terminal(const Reading& reading, const Occurrence& occurrence);

} // namespace cfg
