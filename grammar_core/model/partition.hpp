// One round of partition refinement, which minimises automata and finds variables that are alike.
#pragma once

#include "grammar_core/model/sequence_table.hpp"

namespace cfg {

/// Two members stay in one class if they were in one, and have the same signature. Returns the number of classes.
/// `signature(member, classes, budget)` gives a sequence of numbers, from the classes as they were before the round.
template <typename Signature>
std::uint32_t split_classes(std::vector<std::uint32_t>& class_of, Budget& whole, Signature signature) {
    BudgetShare budget(whole, Budget::all_steps); // to get the memory back
    const std::vector<std::uint32_t> before = class_of;
    SequenceTable classes;
    for (const std::uint32_t member : indices(before)) {
        SequenceTable::Sequence row = signature(member, before, budget);
        row.push_back(before[member]);
        class_of[member] = classes.add(row, budget);
    }
    return classes.size();
}

} // namespace cfg
