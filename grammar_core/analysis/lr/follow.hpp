// The terminals that can follow a variable read from a given state (DeRemer and Pennello, 1982).
//
//     Read(q)      = the terminals that q shifts, at once or after nullable variables
//     Follow(p, A) ⊇ Read(q)        where p goes to q on A
//     Follow(p, A) ⊇ Follow(p′, B)  where B → βAγ, γ is nullable, and p′ goes to p on β
//
// What comes after A is either in the rest of a rule that holds A, or comes after that rule's head.
// The state after S reads the end of input.
#pragma once

#include "grammar_core/analysis/inclusions.hpp"
#include "grammar_core/analysis/lr/automaton.hpp"

namespace cfg {

class LrFollow {
public:
    LrFollow(const LrAutomaton& automaton, Budget& budget);

    const LrAutomaton& automaton() const { return automaton_; }
    const VariableSet& nullable() const { return nullable_; }
    const TerminalSet& read(LrState state) const { return read_[state]; }
    /// The state must have a transition on the variable.
    const TerminalSet& follow(LrState state, Symbol variable) const { return follow_[goto_number(state, variable)]; }

private:
    std::uint32_t goto_number(LrState state, Symbol variable) const {
        return first_goto_[state] + automaton_.transition_index(state, variable);
    }
    SetSolution solve_read(Budget& budget) const;
    SetSolution solve_follow(Budget& budget) const;
    void include_in_last_variables(Inclusions& follow, LrState from, RuleId rule, Budget& budget) const;

    const LrAutomaton& automaton_;
    VariableSet nullable_;
    std::vector<std::uint32_t> first_goto_;
    SetSolution read_;
    SetSolution follow_;
};

/// The terminals that the state shifts, with the end of input if it accepts.
TerminalSet shifted_terminals(const LrAutomaton& automaton, LrState state);

/// What a set of the grammar's terminals may take, for a Budget.
std::size_t terminal_set_bytes(const Grammar& grammar);

} // namespace cfg
