// The Dyck language on n pairs of brackets: the words in which each bracket is closed by its own
// partner, and pairs do not cross.
#pragma once

#include "grammar_core/model/grammar.hpp"

namespace cfg {

enum class DyckLetters : std::uint8_t {
    brackets, ///< ( ), [ ] and { }. With more than three pairs, it is `numbered`.
    numbered, ///< a1 and ā1, a2 and ā2, …
};

/// S → ST | ε, and T → aSā for each pair. It is unambiguous.
Grammar dyck_grammar(std::uint32_t pairs, DyckLetters letters);

} // namespace cfg
