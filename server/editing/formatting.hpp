#pragma once

#include "server/document/document.hpp"

namespace cfgls {

/// The edits, in the host's positions, that give the part this text. Throws cfg::Unwritable if the host has none.
std::vector<cfg::Edit> edits_to_text(const Part& part, std::string text);

/// In the host's positions. None for an automaton.
std::vector<cfg::Edit> formatting_edits(const Part& part);

} // namespace cfgls
