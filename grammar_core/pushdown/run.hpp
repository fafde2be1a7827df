// Runs a pushdown automaton by parsing with its grammar. Trying its moves one by one might never end,
// since ε-moves can push for ever; this is exact, and takes cubic time at worst.
#pragma once

#include "grammar_core/parsing/earley.hpp"
#include "grammar_core/pushdown/conversions.hpp"

namespace cfg {

struct Run {
    /// The moves of an accepting run, as indices. Empty when the word is rejected.
    std::vector<std::uint32_t> moves{};
    std::optional<Rejection> rejection{};
};

class PushdownRunner {
public:
    PushdownRunner(const Pushdown& automaton, Budget& budget)
        : converted_(grammar_of_pushdown(automaton, budget)), parser_(converted_.grammar) {}

    Run run(const Word& word, Budget& budget) const {
        const Parse parse = parser_.parse(word, budget, EarleyParser::Keep::one_tree);
        Run result{.rejection = parse.rejection};
        for (const Tree& tree : parse.forest.trees(1, budget)) {
            for (const RuleId rule : tree) {
                if (converted_.move_of_rule[rule] != none) {
                    result.moves.push_back(converted_.move_of_rule[rule]);
                }
            }
        }
        return result;
    }

private:
    PushdownGrammar converted_;
    EarleyParser parser_;
};

} // namespace cfg
