#pragma once

#include "grammar_core/model/budget.hpp"
#include "grammar_core/model/index_table.hpp"

#include <algorithm>
#include <deque>

namespace cfg {

/// Distinct sequences of numbers, numbered in the order in which they were added.
/// Constructions whose states are sets or tuples use it both as their index and as their queue.
class SequenceTable {
public:
    using Sequence = std::vector<std::uint32_t>;

    std::uint32_t add(const Sequence& sequence, Budget& budget) {
        budget.spend(1 + sequence.size());
        std::uint32_t hash = 0;
        for (const std::uint32_t value : sequence) {
            hash = hash_mix(hash + 1, value);
        }
        const std::uint32_t index =
            table_.find_or_add(hash, size(), [&](std::uint32_t known) { return (*this)[known] == sequence; });
        if (index == size()) {
            budget.allocate(64 + sequence.size() * sizeof(std::uint32_t));
            values_.insert(values_.end(), sequence.begin(), sequence.end());
            starts_.push_back(values_.size());
        }
        return index;
    }

    Sequence operator[](std::uint32_t index) const {
        return {values_.begin() + static_cast<std::ptrdiff_t>(starts_[index]),
                values_.begin() + static_cast<std::ptrdiff_t>(starts_[index + 1])};
    }
    std::uint32_t size() const { return size32(starts_) - 1; }

private:
    std::deque<std::uint32_t> values_;
    std::vector<std::size_t> starts_{0};
    IndexTable table_;
};

/// Turns a list into a set, so that equal sets are equal sequences.
template <typename Item> void sort_without_repeats(std::vector<Item>& items) {
    std::sort(items.begin(), items.end());
    items.erase(std::unique(items.begin(), items.end()), items.end());
}

} // namespace cfg
