#include "grammar_core/decide/inclusion.hpp"

#include "grammar_core/automata/dfa.hpp"
#include "grammar_core/automata/prestar.hpp"

namespace cfg {

std::optional<Word> inclusion_counterexample(const Grammar& grammar, const Nfa& automaton, Budget& budget) {
    const Dfa rejected = complement(determinize(automaton, grammar.terminals().size(), budget));
    return shortest_common_word(grammar, to_nfa(rejected, budget), budget);
}

} // namespace cfg
