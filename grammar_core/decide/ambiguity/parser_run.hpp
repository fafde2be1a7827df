// Builds the tree of a parser's run, with shortest trees for the variables that it shifts whole.
#pragma once

#include "grammar_core/analysis/lr/automaton.hpp"
#include "grammar_core/analysis/shortest.hpp"

namespace cfg {

class ParserRun {
public:
    ParserRun(const LrAutomaton& automaton, const ShortestWords& shortest, Budget& budget)
        : automaton_(automaton), shortest_(shortest), budget_(budget) {}

    void shift(BodyView symbols);
    void reduce(RuleId rule);
    /// Goes on until it accepts, in a way that depends only on the states on its stack.
    Tree finish() &&;

private:
    struct Entry {
        LrState state = 0;
        /// Where its subtree begins in `rules_`.
        std::uint32_t first_rule = 0;
    };

    std::vector<LrItem> items_to_acceptance() const;

    const LrAutomaton& automaton_;
    const ShortestWords& shortest_;
    Budget& budget_;
    std::vector<Entry> stack_{Entry{}};
    Tree rules_; // the trees on the stack, one after another
};

} // namespace cfg
