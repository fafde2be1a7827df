#pragma once

#include "grammar_core/model/symbol.hpp"

namespace cfg {

/// The end of the input, as a member of FOLLOW and of lookahead sets. It sorts last.
inline constexpr Terminal end_of_input = none;

/// A bit set that stores only its non-empty 64-bit blocks, so that a grammar with very many
/// terminals pays for the members of each set and not for the alphabet.
class TerminalSet {
public:
    bool empty() const { return blocks_.empty(); }
    std::size_t size() const;
    std::size_t bytes() const { return blocks_.size() * sizeof(Block); }
    bool contains(Terminal terminal) const;
    /// The members in increasing order.
    std::vector<Terminal> members() const;
    /// The least member of a set that is not empty.
    Terminal front() const;

    void insert(Terminal terminal);
    void insert_all(const TerminalSet& other);
    TerminalSet intersection(const TerminalSet& other) const;

    friend bool operator==(const TerminalSet&, const TerminalSet&) = default;

private:
    struct Block {
        std::uint32_t index = 0;
        std::uint64_t bits = 0;
        friend bool operator==(const Block&, const Block&) = default;
    };

    std::size_t position_of(std::uint32_t block_index) const;
    std::uint64_t bits_at(std::uint32_t block_index) const;
    /// The position of the block, which is added if it is missing.
    std::size_t make_room(std::uint32_t block_index);

    std::vector<Block> blocks_; // sorted by index
};

} // namespace cfg
