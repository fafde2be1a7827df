// Random texts for the reader and everything built on it.
#pragma once

#include "grammar_core/notation/cfg/reader.hpp"
#include "tests/support/grammars.hpp"

namespace cfg::test {

/// Shows which symbols are variables: "S→a <S> b|ε".
std::string as_read(const Reading& reading);

/// Scraps of every notation, right and wrong, thrown together.
std::string random_scraps(Random& random, std::uint32_t at_most);

/// A random grammar whose names are chosen to be confused with one another and with the notation's signs.
Grammar awkward_grammar(std::uint32_t seed);

} // namespace cfg::test
