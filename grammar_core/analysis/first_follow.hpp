// FIRST(A)  = { t : A ⇒* tα }
// FOLLOW(A) = { t : S ⇒* αAtβ }, with the end of input when S ⇒* αA
//
// FIRST never holds ε; ask `nullable` for that.
#pragma once

#include "grammar_core/analysis/inclusions.hpp"
#include "grammar_core/analysis/variable_sets.hpp"

namespace cfg {

struct FirstFollowRounds {
    SetRounds first;
    SetRounds follow;
};

class FirstFollow {
public:
    /// `rounds`, if given, receives the successive values of the sets.
    explicit FirstFollow(const Grammar& grammar, FirstFollowRounds* rounds = nullptr);

    const VariableSet& nullable() const { return nullable_; }
    const TerminalSet& first(Variable variable) const { return first_[variable]; }
    const TerminalSet& follow(Variable variable) const { return follow_[variable]; }
    TerminalSet first(BodyView body) const;

private:
    VariableSet nullable_;
    SetSolution first_;
    SetSolution follow_;
};

} // namespace cfg
