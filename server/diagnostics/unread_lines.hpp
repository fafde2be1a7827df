// A line that is being typed should cause one error, not a cascade. So variables are judged as if every unread
// line will turn out well: its head derives a word, and it uses every variable that it seems to name.
#pragma once

#include "grammar_core/notation/cfg/symbols/reading.hpp"

namespace cfgls {

/// The grammar with those hopeful rules added. Its variables have the same numbers. Nothing if all was read.
std::optional<cfg::Grammar> hopeful_grammar(const cfg::Reading& reading);

} // namespace cfgls
