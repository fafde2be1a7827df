// Pushdown automata accept exactly the context-free languages.
#pragma once

#include "grammar_core/model/grammar.hpp"
#include "grammar_core/pushdown/pushdown.hpp"

namespace cfg {

/// The automaton follows a leftmost derivation on its stack: it replaces a variable on top by one of
/// its bodies, and pops a terminal by reading it. One state is enough to accept by empty stack; a
/// final state takes two more, to lay and to find a bottom mark. Letters keep their numbers.
Pushdown pushdown_of_grammar(const Grammar& grammar, Acceptance acceptance);

/// A grammar with a variable for each stack symbol and a terminal for each move: the move m that
/// replaces Z by γ gives Z → mγ. From the start it derives the sequences of moves that empty the stack,
/// if states are ignored.
Grammar stack_grammar(const Pushdown& automaton);

struct PushdownGrammar {
    /// <p,Z,q> derives what the automaton can read from p to q while it pops Z. Every variable is
    /// useful, and letters keep their numbers.
    Grammar grammar;
    /// For each rule, the move that it stands for, or `none`. A tree's moves, in order, are a run.
    std::vector<std::uint32_t> move_of_rule;
};

/// To accept by final state, a new state is added that empties the stack.
PushdownGrammar grammar_of_pushdown(const Pushdown& automaton, Budget& budget);

} // namespace cfg
