// Left recursion (A ⇒+ Aα) and cycles (A ⇒+ A) are the cycles of two graphs on the variables.
#pragma once

#include "grammar_core/analysis/variable_sets.hpp"

namespace cfg {

/// An edge A → B, labelled with the rule, for each A → αBβ with α nullable.
Graph left_corner_graph(const Grammar& grammar, const VariableSet& nullable);

/// An edge A → B, labelled with the rule, for each A → αBβ with α and β nullable.
Graph unit_graph(const Grammar& grammar, const VariableSet& nullable);

bool has_cycle(const Graph& graph);

/// Short cycles that together pass through every variable that is on a cycle, each given once.
/// A graph can have exponentially many cycles, so they are not all listed.
std::vector<std::vector<Graph::Edge>> covering_cycles(const Graph& graph, std::size_t at_most);

/// Whether some left recursion goes through a variable that is not the first symbol of its rule.
bool has_hidden_left_recursion(const Grammar& grammar, const VariableSet& nullable);

} // namespace cfg
