#pragma once

#include "server/document/document.hpp"

namespace cfgls {

/// In the text of the part's host. An automaton, and a text past the limits, get none.
std::vector<cfg::Edit> formatting_edits(const Part& part);

} // namespace cfgls
