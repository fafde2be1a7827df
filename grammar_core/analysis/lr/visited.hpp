// The positions that a search has met, numbered in that order, so they also serve as its queue.
#pragma once

#include "grammar_core/model/budget.hpp"
#include "grammar_core/model/index_table.hpp"

#include <array>
#include <cstring>
#include <deque>

namespace cfg {

/// A position is a struct of 32-bit numbers. The storage grows in small pieces, so that even a
/// search through millions of positions never keeps a cancellation waiting.
template <typename Position> class Visited {
public:
    explicit Visited(Budget& budget) : budget_(budget) {}

    struct Added {
        std::uint32_t number = 0;
        bool is_new = false;
    };

    Added add(const Position& position) {
        static_assert(std::has_unique_object_representations_v<Position>);
        budget_.spend(4);
        std::array<std::uint32_t, sizeof(Position) / sizeof(std::uint32_t)> fields{};
        std::memcpy(fields.data(), &position, sizeof(Position));
        std::uint32_t hash = 0;
        for (const std::uint32_t field : fields) {
            hash = hash_mix(hash + 1, field);
        }
        const auto is_same = [&](std::uint32_t known) { return positions_[known] == position; };
        const std::uint32_t number = tables_[hash >> (32U - table_bits)].find_or_add(hash, size(), is_same);
        if (number < size()) {
            return {number, false};
        }
        budget_.allocate(sizeof(Position) + 32);
        positions_.push_back(position);
        return {number, true};
    }

    std::uint32_t size() const { return size32(positions_); }
    const Position& operator[](std::uint32_t number) const { return positions_[number]; }

private:
    static constexpr unsigned table_bits = 6;

    Budget& budget_;
    std::deque<Position> positions_;
    std::array<IndexTable, std::size_t{1} << table_bits> tables_;
};

} // namespace cfg
