// The facts about a context-free grammar, as a summary and as a worked solution.
#pragma once

#include "grammar_core/analysis/lr/classes.hpp"
#include "server/document/snapshot.hpp"
#include "server/render/page.hpp"
#include "server/render/view.hpp"

namespace cfgls {

std::vector<GrammarClass> grammar_classes(const Snapshot& snapshot, const cfg::LrClasses& lr, const Wording& say);

std::vector<cfg::Variable> variables_outside(const cfg::Grammar& grammar, const cfg::VariableSet& set);

/// The sets and the classes.
Page summary_page(const Snapshot& snapshot, const cfg::LrClasses& lr, const Wording& say);
/// The rounds that lead to the sets, and the LL(1) table.
Page analysis_page(const Snapshot& snapshot, const Wording& say);

} // namespace cfgls
