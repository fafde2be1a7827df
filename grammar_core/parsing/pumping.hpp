// The pumping lemma, on one tree. Where a variable stands below itself, the tree says
// S ⇒* uAz, A ⇒* vAy and A ⇒* x. The middle part can be left out or repeated, so uvⁱxyⁱz is in the
// language for every i.
#pragma once

#include "grammar_core/analysis/shortest.hpp"

#include <array>
#include <optional>

namespace cfg {

struct Pumping {
    Variable variable = 0;
    /// u, v, x, y and z. At least one of v and y is not empty.
    std::array<Word, 5> parts{};

    /// uvⁱxyⁱz.
    Word pumped(std::uint32_t times) const;
};

/// The split of the tree's word in which vxy is shortest; nothing if the tree has none.
std::optional<Pumping> find_pumping(const Grammar& grammar, const Tree& tree);

/// Every tree of a longer word has a split: it is bᵏ, for k variables and bodies of at most b symbols.
/// It stops at `too_long`.
Length longest_word_without_pumping(const Grammar& grammar);

} // namespace cfg
