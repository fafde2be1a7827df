// The worked solution of a transformation. It words the steps that the algorithm recorded, and computes nothing.
#pragma once

#include "grammar_core/transform/steps.hpp"
#include "server/document/snapshot.hpp"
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

} // namespace cfgls
