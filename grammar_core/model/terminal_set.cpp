#include "grammar_core/model/terminal_set.hpp"

#include <algorithm>
#include <bit>

namespace cfg {
namespace {

constexpr std::uint32_t block_width = 64;

std::uint64_t bit_of(Terminal terminal) { return std::uint64_t{1} << (terminal % block_width); }

Terminal lowest_member(std::uint32_t block_index, std::uint64_t bits) {
    return (block_index * block_width) + static_cast<Terminal>(std::countr_zero(bits));
}

} // namespace

std::size_t TerminalSet::position_of(std::uint32_t block_index) const {
    const auto found = std::partition_point(blocks_.begin(), blocks_.end(),
                                            [&](const Block& block) { return block.index < block_index; });
    return static_cast<std::size_t>(found - blocks_.begin());
}

std::uint64_t TerminalSet::bits_at(std::uint32_t block_index) const {
    const std::size_t at = position_of(block_index);
    return at < blocks_.size() && blocks_[at].index == block_index ? blocks_[at].bits : 0;
}

std::size_t TerminalSet::make_room(std::uint32_t block_index) {
    const std::size_t at = position_of(block_index);
    if (at == blocks_.size() || blocks_[at].index != block_index) {
        blocks_.insert(blocks_.begin() + static_cast<std::ptrdiff_t>(at), {block_index, 0});
    }
    return at;
}

std::size_t TerminalSet::size() const {
    std::size_t count = 0;
    for (const Block& block : blocks_) {
        count += static_cast<std::size_t>(std::popcount(block.bits));
    }
    return count;
}

bool TerminalSet::contains(Terminal terminal) const {
    return (bits_at(terminal / block_width) & bit_of(terminal)) != 0;
}

std::vector<Terminal> TerminalSet::members() const {
    std::vector<Terminal> result;
    for (const Block& block : blocks_) {
        for (std::uint64_t bits = block.bits; bits != 0; bits &= bits - 1) {
            result.push_back(lowest_member(block.index, bits));
        }
    }
    return result;
}

Terminal TerminalSet::front() const { return lowest_member(blocks_.front().index, blocks_.front().bits); }

void TerminalSet::insert(Terminal terminal) { blocks_[make_room(terminal / block_width)].bits |= bit_of(terminal); }

void TerminalSet::insert_all(const TerminalSet& other) {
    if (blocks_.empty()) {
        blocks_ = other.blocks_;
        return;
    }
    // Both are sorted, so the block sought is usually one of the next.
    constexpr std::size_t few = 8;
    std::size_t at = 0;
    for (const Block& block : other.blocks_) {
        for (const std::size_t last = std::min(at + few, blocks_.size());
             at < last && blocks_[at].index < block.index;) {
            ++at;
        }
        if (at >= blocks_.size() || blocks_[at].index != block.index) {
            at = make_room(block.index);
        }
        blocks_[at++].bits |= block.bits;
    }
}

TerminalSet TerminalSet::intersection(const TerminalSet& other) const {
    const bool this_is_smaller = blocks_.size() <= other.blocks_.size();
    const TerminalSet& smaller = this_is_smaller ? *this : other;
    const TerminalSet& larger = this_is_smaller ? other : *this;
    TerminalSet result;
    for (const Block& block : smaller.blocks_) {
        if (const std::uint64_t bits = block.bits & larger.bits_at(block.index); bits != 0) {
            result.blocks_.push_back({block.index, bits});
        }
    }
    return result;
}

} // namespace cfg
