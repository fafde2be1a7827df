#include "server/search/searches.hpp"

#include "server/claims/checker.hpp"

#include <map>

namespace cfgls {
namespace {

/// Runs the quick claims, the search for ambiguity, and then the claims that may use all their time.
class SearchRun {
public:
    SearchRun(const SearchPlan& plan, const SearchControl& control)
        : plan_(plan), control_(control), findings_(control.known) {
        findings_.claims.resize(plan.claims.size());
    }

    Findings run() && {
        if (plan_.automaton) {
            cfg::Budget budget({.seconds = plan_.seconds, .cancelled = control_.cancelled});
            return {.claims = check_pushdown_claims(*plan_.automaton, budget, Wording(plan_.language))};
        }
        if (plan_.claims.empty()) {
            search_ambiguity();
            return std::move(findings_);
        }
        const GrammarText text(plan_.grammar, plan_.presentation.style, plan_.presentation.notation);
        ClaimSubject subject({plan_.grammar, plan_.general ? &*plan_.general : nullptr}, text, Wording(plan_.language));
        subject.may_search = plan_.seconds > 0;
        check_claims(subject, [](const Claim& claim) {
            return claim.kind != cfg::DirectiveKind::equivalent && !is_about_ambiguity(claim);
        });
        check_claims(subject, [](const Claim& claim) { return claim.kind == cfg::DirectiveKind::equivalent; });
        search_ambiguity();
        subject.ambiguity = findings_.ambiguity ? &*findings_.ambiguity : nullptr;
        check_claims(subject, is_about_ambiguity);
        return std::move(findings_);
    }

private:
    void share_news() {
        if (std::exchange(has_news_, false) && control_.partial) {
            control_.partial(findings_);
        }
    }

    void search_ambiguity() {
        constexpr std::uint32_t most_witnesses = 5;
        if (plan_.seeks_ambiguity && plan_.seconds > 0 && !findings_.ambiguity) {
            share_news();
            cfg::Budget budget({.seconds = plan_.seconds, .cancelled = control_.cancelled});
            findings_.ambiguity = cfg::decide_ambiguity(plan_.grammar, budget,
                                                        {.witnesses = most_witnesses, .progress = control_.progress});
        }
    }

    /// Once the claims have used several times their time together, each of the rest gets only a few steps.
    cfg::Budget claim_budget() const {
        constexpr double times_for_all = 5;
        constexpr std::uint64_t few_steps = 100'000;
        const std::chrono::duration<double> used = cfg::Budget::Clock::now() - started_;
        if (used.count() >= times_for_all * plan_.seconds) {
            return cfg::Budget({.steps = few_steps, .cancelled = control_.cancelled});
        }
        return cfg::Budget({.seconds = plan_.seconds, .cancelled = control_.cancelled});
    }

    void check_claims(const ClaimSubject& subject, bool (*is_due)(const Claim&)) {
        for (const std::uint32_t index : cfg::indices(plan_.claims)) {
            const Claim& claim = plan_.claims[index];
            if (findings_.claims[index] || !is_due(claim)) {
                continue;
            }
            if (claim.kind == cfg::DirectiveKind::equivalent) {
                share_news();
            }
            cfg::Budget budget = claim_budget();
            const ClaimOutcome outcome = check_claim(subject, claim, budget);
            has_news_ = has_news_ || outcome.code;
            findings_.claims[index] = outcome;
        }
    }

    const SearchPlan& plan_;
    const SearchControl& control_;
    Findings findings_;
    bool has_news_ = false;
    cfg::Budget::Clock::time_point started_ = cfg::Budget::Clock::now();
};

} // namespace

std::optional<SearchPlan> plan_searches(const Part& part, const Settings& settings, const Surroundings& surroundings) {
    if (part.automaton) {
        if (part.automaton->has_error() || part.automaton->claims.empty()) {
            return std::nullopt;
        }
        return SearchPlan{.grammar = {},
                          .seconds = settings.search_seconds,
                          .language = settings.language,
                          .automaton = part.automaton};
    }
    const Snapshot& snapshot = *part.snapshot;
    const cfg::Reading& reading = snapshot.reading();
    const Severities severities = severities_in(reading, settings);
    const auto is_enabled = [&](Code code) { return severities.at(index_of(code)) != Severity::off; };
    std::vector<Claim> claims;
    if (is_enabled(Code::claim_failed) && has_all_its_rules(reading)) {
        for (const WrittenClaim& written : written_claims(reading)) {
            claims.push_back(claim_of(written, surroundings));
        }
    }
    const bool seeks_ambiguity =
        settings.search_seconds > 0 && snapshot.is_context_free() &&
        (is_enabled(Code::ambiguous) || std::any_of(claims.begin(), claims.end(), is_about_ambiguity));
    if (!seeks_ambiguity && claims.empty()) {
        return std::nullopt;
    }
    const Presentation presentation =
        claims.empty() ? Presentation() : Presentation{snapshot.style(), reading.notation};
    return SearchPlan{
        snapshot.grammar(), settings.search_seconds,
        seeks_ambiguity,    snapshot.general() != nullptr ? std::optional(*snapshot.general()) : std::nullopt,
        std::move(claims),  settings.language,
        presentation};
}

Findings findings_kept(const SearchPlan& old_plan, const Findings& found, const SearchPlan& new_plan) {
    if (old_plan.automaton || std::tie(old_plan.seconds, old_plan.grammar, old_plan.general) !=
                                  std::tie(new_plan.seconds, new_plan.grammar, new_plan.general)) {
        return {};
    }
    Findings kept{new_plan.seeks_ambiguity ? found.ambiguity : std::nullopt};
    std::map<std::pair<cfg::DirectiveKind, std::string_view>, std::uint32_t> old_claims;
    for (const std::uint32_t index : cfg::indices(found.claims)) {
        old_claims[{old_plan.claims[index].kind, old_plan.claims[index].text}] = index;
    }
    for (const Claim& claim : new_plan.claims) {
        const auto old = old_claims.find({claim.kind, claim.text});
        const bool is_same =
            old != old_claims.end() && old_plan.claims[old->second] == claim && old_plan.language == new_plan.language;
        kept.claims.push_back(is_same ? found.claims[old->second] : std::nullopt);
    }
    return kept;
}

Findings run_searches(const SearchPlan& plan, const SearchControl& control) { return SearchRun(plan, control).run(); }

} // namespace cfgls
