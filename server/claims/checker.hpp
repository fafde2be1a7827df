// Checks claims about one grammar. Each kind of claim has a file here.
#pragma once

#include "grammar_core/analysis/lr/classes.hpp"
#include "grammar_core/decide/ambiguity/ambiguity.hpp"
#include "grammar_core/notation/pda/notation.hpp"
#include "server/claims/claim.hpp"
#include "server/platform/lazy.hpp"
#include "server/topics/membership/membership.hpp"

namespace cfgls {

/// What the claims of one file share.
struct ClaimSubject {
    ClaimSubject(const AnyGrammar& any, const GrammarText& grammar_text, const Wording& wording)
        : rules(any), text(grammar_text), say(wording) {}

    AnyGrammar rules;
    const GrammarText& text;
    Wording say;
    /// Whether long searches may run. Otherwise the budget only suffices for quick answers.
    bool may_search = true;
    /// Null if ambiguity was not searched for.
    const cfg::AmbiguityVerdict* ambiguity = nullptr;
    Lazy<WordChecker> words;
    Lazy<Formulas> formulas;
    Lazy<cfg::LrClasses> lr_classes;
};

/// Only cancellation throws Exhausted.
ClaimOutcome check_claim(const ClaimSubject& subject, const Claim& claim, cfg::Budget& budget);

/// The same for all the claims of an automaton that has no error. They share the budget.
std::vector<std::optional<ClaimOutcome>> check_pushdown_claims(const cfg::PushdownReading& reading, cfg::Budget& budget,
                                                               const Wording& say);

/// Whether the claim is answered by the search for ambiguity.
bool is_about_ambiguity(const Claim& claim);

// These may throw BadInput and Exhausted.
ClaimOutcome check_word(const ClaimSubject& subject, const Claim& claim, cfg::Budget& budget);
ClaimOutcome check_subset(const ClaimSubject& subject, const Claim& claim, cfg::Budget& budget);
ClaimOutcome check_equivalent(const ClaimSubject& subject, const Claim& claim, cfg::Budget& budget);
ClaimOutcome check_expectation(const ClaimSubject& subject, const Claim& claim, cfg::Budget& budget);

/// What `%expect` can name.
std::vector<std::string> property_names();

} // namespace cfgls
