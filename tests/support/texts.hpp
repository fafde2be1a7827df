// Random texts for the reader and everything built on it.
#pragma once

#include "tests/support/grammars.hpp"

namespace cfg::test {

/// Scraps of every notation, right and wrong, thrown together.
std::string random_scraps(Random& random, std::uint32_t at_most);

/// A random grammar whose names are chosen to be confused with one another and with the notation's signs.
Grammar awkward_grammar(std::uint32_t seed);

} // namespace cfg::test
