// The work that may take long. It runs off the editing thread, on a copy of what it needs.
#pragma once

#include "grammar_core/decide/ambiguity/ambiguity.hpp"
#include "grammar_core/hierarchy/general_grammar.hpp"
#include "server/claims/claim.hpp"
#include "server/document/document.hpp"
#include "server/document/settings.hpp"

namespace cfgls {

/// How the file writes its symbols, for the wording of outcomes. A change of it is no reason to search again.
struct Presentation {
    cfg::Style style{};
    cfg::Notation notation{};

    friend bool operator==(const Presentation&, const Presentation&) { return true; }
};

/// All that the findings depend on. While an edit leaves it equal, they stay valid and are kept.
struct SearchPlan {
    cfg::Grammar grammar;
    /// For the search for ambiguity, and for each claim. With 0, only claims that are quick to check are decided.
    double seconds = 0;
    bool seeks_ambiguity = false;
    /// All the rules, if some head has several symbols.
    std::optional<cfg::GeneralGrammar> general{};
    /// Those of `written_claims`, or none.
    std::vector<Claim> claims{};
    Language language = Language::english;
    Presentation presentation{};
    /// If it is set, the plan is to check its claims, and has no grammar.
    std::shared_ptr<const cfg::PushdownReading> automaton{};

    friend bool operator==(const SearchPlan&, const SearchPlan&) = default;
};

struct Findings {
    std::optional<cfg::AmbiguityVerdict> ambiguity{};
    /// For each claim of the plan; nothing while it is not checked.
    std::vector<std::optional<ClaimOutcome>> claims{};
};

/// Nothing if there is nothing to search for.
std::optional<SearchPlan> plan_searches(const Part& part, const Settings& settings, const Surroundings& surroundings);

/// What stays valid when a plan gives way to another: much, if only claims have changed.
Findings findings_kept(const SearchPlan& old_plan, const Findings& found, const SearchPlan& new_plan);

struct SearchControl {
    const std::atomic<bool>* cancelled = nullptr;
    /// Called on the searching thread each time that the words of one more length are cleared.
    std::function<void(cfg::Length)> progress{};
    /// Called on that thread with what is known, each time that slower work is about to start.
    std::function<void(const Findings&)> partial{};
    /// Findings that are valid for this plan. They are not searched for again.
    Findings known{};
};

/// Throws cfg::Exhausted once `cancelled` is set.
Findings run_searches(const SearchPlan& plan, const SearchControl& control = {});

} // namespace cfgls
