// Smaller grammars that are ambiguous exactly when the whole is, and at the same least length.
#pragma once

#include "grammar_core/model/budget.hpp"
#include "grammar_core/model/tree.hpp"

namespace cfg {

/// Some of a grammar's rules. Variables and terminals keep their numbers.
class Subgrammar {
public:
    /// The rules that occur in the tree of some word.
    explicit Subgrammar(const Grammar& whole);

    const Grammar& grammar() const { return grammar_; }
    /// Keeps the marked rules of `grammar()`, less those that then become useless.
    Subgrammar keeping(const std::vector<bool>& rules) const;
    /// The same tree, with the rule numbers of the whole grammar.
    Tree in_whole(Tree tree) const;

private:
    Subgrammar(const Grammar& from, const std::vector<bool>& rules);

    Grammar grammar_;
    std::vector<RuleId> rule_in_whole_;
};

/// For each terminal, the rule of each of its occurrences, in increasing order.
std::vector<std::vector<RuleId>> rules_with_each_terminal(const Grammar& grammar);

/// Marks the rules that remain when each terminal for which another can always stand is dropped.
std::vector<bool> rules_without_redundant_terminals(const Grammar& grammar, Budget& budget);

} // namespace cfg
