// The exercises of every topic, answered for the grammar that the editor has open.
#pragma once

#include "server/question/topic.hpp"

namespace cfgls {

struct WorkedSolution {
    const Topic* topic;
    Exercise exercise;

    /// May throw Refusal or cfg::Exhausted.
    Page write(const Snapshot& snapshot, const cfg::Budget& budget, const Wording& say) const;
};

/// Those that suit the file. It must have a start and no syntax error, but may be of any type.
std::vector<WorkedSolution> worked_solutions(const Snapshot& file, const Wording& say);

} // namespace cfgls
