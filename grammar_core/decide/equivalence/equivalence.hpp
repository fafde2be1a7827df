// Whether two grammars have the same language. The question is undecidable, so the answer is a word
// that tells them apart, or a proof, or "unknown". Terminals are matched by name.
#pragma once

#include "grammar_core/analysis/shortest.hpp"

#include <optional>
#include <variant>

namespace cfg {

enum class Side : std::uint8_t { left, right };

struct Difference {
    /// The only grammar that has the word. The word is in its terminals.
    Side side = Side::left;
    Word word{};
    /// Whether it is known that no shorter word tells them apart.
    bool shortest = false;
};

enum class EquivalenceProof : std::uint8_t {
    /// Once reduced, they have the same rules, up to renaming and merging variables.
    same_rules,
    /// The same, after both were put in a normal form.
    same_normal_form,
    /// Both languages are finite, and have the same words.
    finite,
    /// Both are regular, and their automata are equivalent.
    regular,
    /// Both are LL(1), perhaps after a transformation, and equivalence is decidable for those.
    ll1,
};

struct UndecidedEquivalence {
    /// They have the same words up to this length. Nothing if time ran out before even ε was tried.
    std::optional<Length> checked_length;
};

using Comparison = std::variant<Difference, EquivalenceProof, UndecidedEquivalence>;

/// Running out of time or memory gives the best answer so far; only cancellation throws Exhausted.
/// With no time limit it ends when the exhaustive search reaches `max_length` or fills the memory.
Comparison compare_languages(const Grammar& left, const Grammar& right, Budget& budget, Length max_length = 200);

} // namespace cfg
