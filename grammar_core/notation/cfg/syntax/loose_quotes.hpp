// Quotes that do not pair as they stand: `‘if'`, which a word processor has half curled, and `(""")`.
#pragma once

#include "grammar_core/notation/tree/line.hpp"
#include "grammar_core/text/range.hpp"

namespace cfg {

/// Writes those terminals of the line in plain quotes. No edit unless all its quotes then pair.
std::vector<Edit> pairing_of_quotes(const Line& line, std::uint32_t number);

} // namespace cfg
