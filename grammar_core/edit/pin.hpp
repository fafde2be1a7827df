// Writes down what the reader has guessed, so that no later edit changes how the rest of the file is read.
#pragma once

#include "grammar_core/notation/cfg/reader.hpp"

namespace cfg {

/// Inserts a directive on a line of its own, after the opening comments and directives.
Edit directive_insertion(const Reading& reading, std::string_view directive);

/// The edits that give the other reading of a guess, and those that confirm the one taken. Either may be empty.
std::vector<Edit> switching_edits(const Reading& reading, const Guess& guess);
std::vector<Edit> confirming_edits(const Reading& reading, const Guess& guess);

/// Whether both have the same rules and the same faults.
bool reads_the_same(const Reading& a, const Reading& b);

/// `attempt` is a text that should say what `original` does. Adds the directives that it takes, if any do.
std::optional<Reading> with_decisions_of(const Reading& original, Reading attempt);

/// The text with every guess confirmed, and with directives for its start, symbols and signs. It reads the same.
Reading pin(const Reading& reading);

} // namespace cfg
