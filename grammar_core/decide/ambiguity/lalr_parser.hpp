// An LALR(1) parser that may take any action of a cell in conflict. Its runs on a word are the
// word's trees, so a grammar is ambiguous exactly when two runs accept the same word.
#pragma once

#include "grammar_core/analysis/lr/table.hpp"

namespace cfg {

struct LalrParser {
    LalrParser(const Grammar& grammar, Budget& budget)
        : automaton(grammar, budget), sets(automaton, budget), table(sets, LrMethod::lalr1, budget) {}
    LalrParser(const LalrParser&) = delete;
    LalrParser& operator=(const LalrParser&) = delete;

    LrAutomaton automaton;
    LrFollow sets;
    LrTable table;
};

} // namespace cfg
