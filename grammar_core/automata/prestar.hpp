// pre*(L) = { α : α ⇒* β for some β in L }. When L is regular, so is pre*(L): add a transition
// (p, A, q) whenever A → β is a rule and β leads from p to q, until nothing changes. Then
// (p, A, q) is there exactly when A derives a form that led from p to q in the first automaton.
#pragma once

#include "grammar_core/automata/nfa.hpp"
#include "grammar_core/model/grammar.hpp"

#include <optional>

namespace cfg {

struct AddedTransition {
    Transition transition{};
    /// Its reason: the rule's body leads through these states, the two ends included.
    RuleId rule = 0;
    std::vector<State> path{};
};

/// Each round adds all that the transitions of the rounds before it allow. No round is empty.
using SaturationRounds = std::vector<std::vector<AddedTransition>>;

/// The same states, and the same transitions followed by the new ones. Letters are the grammar's
/// symbols; other letters are kept and match nothing. Takes O(|G|·|Q|³) steps.
Nfa prestar(const Grammar& grammar, const Nfa& automaton, Budget& budget, SaturationRounds* rounds = nullptr);

/// A shortest word of the grammar that the automaton accepts, if there is one.
std::optional<Word> shortest_common_word(const Grammar& grammar, const Nfa& automaton, Budget& budget);

} // namespace cfg
