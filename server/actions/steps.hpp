// One step on the rule or the variable at the cursor.
#pragma once

#include "server/actions/action.hpp"

namespace cfgls {

/// The reading must be complete.
std::vector<Action> steps_at(const Snapshot& snapshot, cfg::Range range, const Wording& say);

enum class VariableStep : std::uint8_t { remove_recursion, invert_recursion, left_factor, add_precedence, bind_else };

/// Appends the step as a quick fix, if it applies to the variable and the reading is complete.
void offer_step(VariableStep step, const Snapshot& snapshot, cfg::Variable variable, const Wording& say,
                std::vector<Action>& actions);

/// Its edits are refused if it finds nothing to change. Otherwise it tells which conflicts remain.
Action make_ll1_action(const Wording& say);

} // namespace cfgls
