// What the editor offers about the language of the open file.
#pragma once

#include "server/features/solutions/catalogue.hpp"

namespace cfgls {

/// The pages that suit this file, whose heads may have several symbols. It must have no syntax error.
std::vector<SolutionOffer> language_solutions(const Snapshot& snapshot, const Wording& say);

/// For a complete reading. Those of kind `source` replace the language by another.
std::vector<Action> language_actions(const Snapshot& snapshot, cfg::Range range, const Wording& say);

} // namespace cfgls
