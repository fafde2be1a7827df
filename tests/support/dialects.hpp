// Grammars as people type them, written without the product's printer.
#pragma once

#include "tests/support/grammars.hpp"

namespace cfg::test {

struct TypedGrammar {
    Grammar grammar;
    std::string text;
};

/// Every variable has rules, is reachable and derives a word, as in most files. Each habit is drawn by itself.
TypedGrammar typed_in_random_dialect(std::uint32_t seed);

} // namespace cfg::test
