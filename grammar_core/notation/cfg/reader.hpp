// Reads a text as a grammar: text → tree → grammar. Each step is a function of the step before and of the dialect.
// Between the steps, the habits look at what is known so far and make the decisions that the next step needs.
#pragma once

#include "grammar_core/notation/cfg/symbols/reading.hpp"

namespace cfg {

/// The first half of a reading. It leaves the source lexed with the signs of the dialect, and marked.
SyntaxTree read_tree(Source& source, Dialect& dialect);

/// Never fails: what cannot be read becomes a problem, and the other lines are still read.
/// The decisions that are pinned in `given` stay; the others follow the text.
Reading read_in_dialect(Source source, const Dialect& given);

Reading read(Source source);
inline Reading read(std::string_view text) { return read(Source(text)); }

/// Reads an edited text as the original was read.
inline Reading read_again(const Reading& original, std::string_view text) {
    return read_in_dialect(Source(text), original.given);
}

} // namespace cfg
