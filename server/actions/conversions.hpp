// The transformations of a whole grammar, as edits of its file.
#pragma once

#include "server/actions/action.hpp"
#include "server/topics/normal_forms/conversions.hpp"

namespace cfgls {

Action grammar_action(std::string title, const Wording& say, GrammarChange change);
Action conversion_fix(cfg::Transformation transformation, const Wording& say);

} // namespace cfgls
