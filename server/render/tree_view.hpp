#pragma once

#include "grammar_core/model/tree.hpp"
#include "server/render/view.hpp"

namespace cfgls {

/// One tree, or two of the same word with their difference marked.
void add_trees(panel::View& view, const cfg::Grammar& grammar, std::span<const cfg::Tree> trees, const Wording& say);

} // namespace cfgls
