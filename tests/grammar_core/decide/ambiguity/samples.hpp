// Random grammars with their least ambiguous length by brute force, shared by the tests of this folder.
#pragma once

#include "grammar_core/decide/ambiguity/ambiguity.hpp"

namespace cfg::test {

/// Brute force tries the words up to this length.
inline constexpr Length brute_force_length = 6;

struct Sample {
    Grammar grammar;
    /// The length of a shortest ambiguous word, or `no_length` if brute force finds none.
    Length ambiguous_at = no_length;
};

/// The shape changes with the seed. Most shapes are unambiguous or nearly so.
Sample ambiguity_sample(std::uint32_t seed);

/// The samples of the first seeds, made once.
const std::vector<Sample>& ambiguity_samples();

/// Requires two different derivations of the word, and the right `parting` and `fork`.
void require_valid(const Grammar& grammar, const Witness& witness);

} // namespace cfg::test
