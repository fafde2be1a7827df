#pragma once

#include "grammar_core/notation/tree/dialect.hpp"
#include "grammar_core/notation/tree/source.hpp"

namespace cfg {

/// For each line, whether its colon makes it a title and not a rule: "Exercise 3: palindromes", or "Note: …" among
/// rules that have real arrows, if no other line holds that word.
std::vector<bool> find_titles(const Source& source, const Dialect& dialect);

} // namespace cfg
