// Names what a line is when it is not a rule, and how to mend it.
#pragma once

#include "grammar_core/notation/tree/dialect.hpp"
#include "grammar_core/notation/tree/syntax_tree.hpp"

namespace cfg {

/// The problem with a line that has no arrow, or whose head is not one.
Problem stray_line_problem(const Source& source, std::uint32_t number, const Dialect& dialect, bool before_first_rule);

/// A head such as `S > a` or `1. S`, which shows that the line is no rule whatever the symbols of the file are.
bool has_impossible_head(const Line& line);

/// The problem with a line whose symbols have NLTK features, `NP[NUM=?n]`, if they do.
std::optional<Problem> features_problem(const Source& source, std::uint32_t number, const Dialect& dialect);

/// Sorts the problems, and merges those that have one cause for the whole file into one with all their repairs.
void merge_problems(std::vector<Problem>& problems);

} // namespace cfg
