// The sets of variables that a course builds round by round: nullable, productive, reachable.
#pragma once

#include "grammar_core/model/grammar.hpp"
#include "grammar_core/model/graph.hpp"

namespace cfg {

/// The limit of an increasing sequence E₀ ⊆ E₁ ⊆ … that remembers when each member joined.
class VariableSet {
public:
    explicit VariableSet(std::uint32_t variable_count) : round_(variable_count, none) {}

    bool contains(Variable variable) const { return round_[variable] != none; }
    bool contains(Symbol symbol) const { return symbol.is_variable() && contains(symbol.index()); }
    bool contains_all(BodyView body) const;
    /// The least i such that Eᵢ holds the variable.
    std::uint32_t round(Variable variable) const { return round_[variable]; }
    /// In the order in which they joined.
    const std::vector<Variable>& members() const { return members_; }

    /// Does nothing if the variable is a member already.
    void add(Variable variable, std::uint32_t round);

private:
    std::vector<std::uint32_t> round_;
    std::vector<Variable> members_;
};

/// An edge B → A, labelled with the rule, for each occurrence of B in a rule of A.
Graph occurrence_graph(const Grammar& grammar);

/// The variables A with A ⇒* ε.
VariableSet nullable_variables(const Grammar& grammar);

/// The variables A with A ⇒* w for some word w.
VariableSet productive_variables(const Grammar& grammar);

/// The variables A with S ⇒* αAβ.
VariableSet reachable_variables(const Grammar& grammar);

/// The variables A with S ⇒* αAβ ⇒* w: those reached through rules that can finish.
VariableSet useful_variables(const Grammar& grammar, const VariableSet& productive);

/// Whether a body derives a word, that is, whether all its variables do.
bool can_finish(BodyView body, const VariableSet& productive);

/// The beginning of a body up to its first symbol that is not nullable, inclusive:
/// the symbols that can come first in what the body derives.
BodyView leading_symbols(BodyView body, const VariableSet& nullable);

} // namespace cfg
