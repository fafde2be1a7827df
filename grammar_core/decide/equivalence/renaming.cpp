// Put all the variables in one class, then split the classes until those of a class have the same
// set of bodies, each variable being read as its class. By induction on trees, variables of one
// class then derive the same words. No renaming is ever split, so none has to be guessed.
#include "grammar_core/decide/equivalence/both_grammars.hpp"
#include "grammar_core/decide/equivalence/proofs.hpp"
#include "grammar_core/model/partition.hpp"

namespace cfg {
namespace {

std::uint32_t split_variable_classes(const Grammar& grammar, std::vector<std::uint32_t>& class_of, Budget& whole) {
    SequenceTable bodies;
    return split_classes(
        class_of, whole, [&](Variable variable, const std::vector<std::uint32_t>& before, Budget& budget) {
            SequenceTable::Sequence alternatives;
            for (const RuleId rule : grammar.rules_of(variable)) {
                SequenceTable::Sequence body;
                for (const Symbol symbol : grammar.body(rule)) {
                    body.push_back((symbol.is_variable() ? Symbol::variable(before[symbol.index()]) : symbol).code());
                }
                alternatives.push_back(bodies.add(body, budget));
            }
            sort_without_repeats(alternatives);
            return alternatives;
        });
}

} // namespace

bool same_up_to_renaming(const Grammar& left, const Grammar& right, Budget& budget) {
    if (same_rules(left, right)) {
        return true;
    }
    const Grammar both = both_grammars(left, right, budget);
    std::vector<std::uint32_t> class_of(both.variables().size(), 0);
    for (std::uint32_t count = 1; class_of[start_of(Side::left)] == class_of[start_of(Side::right)];) {
        const std::uint32_t finer = split_variable_classes(both, class_of, budget);
        if (std::exchange(count, finer) == finer) {
            return true;
        }
    }
    return false;
}

} // namespace cfg
