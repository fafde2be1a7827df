// The worked solution of a transformation. It words the steps that the algorithm recorded, and computes nothing.
#pragma once

#include "grammar_core/transform/steps.hpp"
#include "server/features/snapshot.hpp"
#include "server/render/page.hpp"

namespace cfgls {

struct StepText {
    Text title;
    /// What comes before the step's grammar.
    std::vector<Block> explanation{};
};

StepText describe_step(const cfg::Step& step, const Wording& say);

/// With `aims_at_ll1`, it ends with the conflicts that remain instead of claiming a form.
Page transformation_page(const Snapshot& snapshot, const std::string& title, const std::vector<cfg::Step>& steps,
                         bool aims_at_ll1, const Wording& say);

/// "E₀ = {A}", "E₁ = {A, S}", "E₂ = E₁". Entry i of `rounds` holds the variables that join in round i.
List set_sequence(std::string_view letter, const std::vector<cfg::Step::Names>& rounds);

/// One sentence: the grammar is LL(1), or these are its conflicts.
Text ll1_verdict(const GrammarText& text, const Wording& say);

} // namespace cfgls
