// Code actions that come from operations on languages.
#pragma once

#include "server/actions/action.hpp"

namespace cfgls {

/// For a complete reading. Those of kind `source` replace the language by another.
std::vector<Action> language_actions(const Snapshot& snapshot, cfg::Range range, const Wording& say);

} // namespace cfgls
