// The worked solutions that the editor offers, by name.
#pragma once

#include "server/features/action.hpp"
#include "server/features/settings.hpp"
#include "server/render/page.hpp"

namespace cfgls {

struct SolutionOffer {
    /// Such as "analysis", "epsilon" or "chomsky/sipser".
    std::string id;
    std::string title;
    /// May throw Refusal or cfg::Exhausted.
    std::function<Page(const Snapshot&, cfg::Budget&)> write;
};

/// Those that suit the file. It must have a start and no syntax error, but may be of any type.
std::vector<SolutionOffer> worked_solutions(const Snapshot& file, const Settings& settings);

} // namespace cfgls
