// The work that may take long. It runs off the editing thread, on a copy of what it needs.
#pragma once

#include "grammar_core/decide/ambiguity.hpp"
#include "server/features/files.hpp"
#include "server/features/settings.hpp"
#include "server/features/snapshot.hpp"

namespace cfgls {

/// All that the findings depend on. While an edit leaves it equal, they stay valid and are kept.
struct SearchPlan {
    cfg::Grammar grammar;
    double seconds = 0;

    friend bool operator==(const SearchPlan&, const SearchPlan&) = default;
};

struct Findings {
    std::optional<cfg::AmbiguityVerdict> ambiguity;
};

/// Nothing if there is nothing to search for.
std::optional<SearchPlan> plan_searches(const Snapshot& snapshot, const Settings& settings,
                                        const Surroundings& surroundings);

struct SearchControl {
    const std::atomic<bool>* cancelled = nullptr;
    /// Called on the searching thread each time that the words of one more length are cleared.
    std::function<void(cfg::Length)> progress{};
};

/// Throws cfg::Exhausted once `cancelled` is set.
Findings run_searches(const SearchPlan& plan, const SearchControl& control = {});

} // namespace cfgls
