#include "server/features/searches.hpp"

#include "server/features/diagnostics/report.hpp"

namespace cfgls {

std::optional<SearchPlan> plan_searches(const Snapshot& snapshot, const Settings& settings, const Surroundings&) {
    if (settings.search_seconds <= 0 || !snapshot.is_context_free() ||
        !Report(snapshot, settings).is_enabled(Code::ambiguous)) {
        return std::nullopt;
    }
    return SearchPlan{snapshot.grammar(), settings.search_seconds};
}

Findings run_searches(const SearchPlan& plan, const SearchControl& control) {
    constexpr std::uint32_t most_witnesses = 5;
    cfg::Budget budget({.seconds = plan.seconds, .cancelled = control.cancelled});
    return {cfg::decide_ambiguity(plan.grammar, budget, {.witnesses = most_witnesses, .progress = control.progress})};
}

} // namespace cfgls
