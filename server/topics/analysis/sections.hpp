#pragma once

#include "server/question/panel_question.hpp"

namespace cfgls {

panel::View classes_section(const PanelQuestion& question);
panel::View sets_section(const PanelQuestion& question);

} // namespace cfgls
