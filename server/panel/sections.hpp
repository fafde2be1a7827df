// The editor's panel: the sections of the topics, then their automata and their worked solutions.
#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

/// From top to bottom.
const std::vector<Section>& panel_sections();

/// Why no section can be shown, if so.
std::optional<std::string> panel_obstacle(const Snapshot& snapshot, const Wording& say);

/// There must be no obstacle. May throw Refusal or cfg::Exhausted.
panel::View show_section(const Section& section, const PanelQuestion& question);

} // namespace cfgls
