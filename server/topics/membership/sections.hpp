#pragma once

#include "server/question/panel_question.hpp"

namespace cfgls {

/// The word that the user tries, with its trees.
panel::View parse_section(const PanelQuestion& question);

} // namespace cfgls
