#pragma once

#include "server/document/snapshot.hpp"

namespace cfgls {

/// The variables that have rules in the text.
std::vector<cfg::Variable> drawn_variables(const Snapshot& snapshot);

/// One diagram for each, in one SVG. Throws cfg::Exhausted if it would have more than `most_shapes` rails and boxes.
std::string railroad_svg(const Snapshot& snapshot, const std::vector<cfg::Variable>& variables,
                         std::size_t most_shapes);

} // namespace cfgls
