#pragma once

#include "grammar_core/notation/cfg/reader.hpp"

namespace cfg {

/// For each variable of the reading, whether its expressions can stay as they are in a file for `grammar`. They can if
/// `grammar` has all their rules, gives their helpers no others, and uses those helpers nowhere else.
std::vector<bool> heads_with_kept_expressions(const Reading& reading, const Grammar& grammar);

} // namespace cfg
