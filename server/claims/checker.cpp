#include "server/claims/checker.hpp"

#include "server/claims/messages.hpp"
#include "server/question/typed_input.hpp"
#include "server/topics/inclusion/inclusion.hpp"
#include "server/topics/membership/derivations.hpp"
#include "server/topics/pushdown/pushdown.hpp"

namespace cfgls {
namespace {

constexpr std::size_t longest_claim_message = 2000;

const Formulas& formulas_of(const ClaimSubject& subject) {
    return subject.formulas.get([&] { return Formulas(subject.text); });
}

ClaimOutcome check_by_kind(const ClaimSubject& subject, const Claim& claim, cfg::Budget& budget) {
    switch (claim.kind) {
    case cfg::DirectiveKind::subset: return check_subset(subject, claim, budget);
    case cfg::DirectiveKind::equivalent: return check_equivalent(subject, claim, budget);
    case cfg::DirectiveKind::expect: return check_expectation(subject, claim, budget);
    default: return check_word(subject, claim, budget);
    }
}

/// What `check` gives, or why it gives nothing.
template <typename Check> ClaimOutcome outcome_of(const Wording& say, const Check& check) {
    try {
        return check();
    } catch (const BadInput& bad) {
        return {.code = bad.is_past_limit ? Code::limit : Code::syntax,
                .message = bad.what(),
                .offset = bad.offset,
                .length = bad.length};
    } catch (const cfg::Exhausted& exhausted) {
        if (exhausted.resource() == cfg::Resource::cancelled) {
            throw;
        }
        return {Code::claim_undecided,
                say(exhausted.resource() == cfg::Resource::time ? msg::claim_out_of_time : msg::claim_out_of_room)};
    }
}

} // namespace

ClaimOutcome check_claim(const ClaimSubject& subject, const Claim& claim, cfg::Budget& budget) {
    return outcome_of(subject.say, [&] {
        ClaimOutcome outcome = check_by_kind(subject, claim, budget);
        outcome.message = shorten(std::move(outcome.message), longest_claim_message);
        return outcome;
    });
}

std::vector<std::optional<ClaimOutcome>> check_pushdown_claims(const cfg::PushdownReading& reading, cfg::Budget& budget,
                                                               const Wording& say) {
    const cfg::WordSplitter splitter(reading.automaton.letters);
    const Lazy<cfg::PushdownRunner> runner;
    std::vector<std::optional<ClaimOutcome>> outcomes;
    outcomes.reserve(reading.claims.size());
    for (const cfg::PushdownClaim& claim : reading.claims) {
        outcomes.emplace_back(outcome_of(say, [&]() -> ClaimOutcome {
            budget.check();
            const cfg::WordSplit typed = read_word(claim.word, splitter, budget, say);
            const cfg::Run run =
                runner.get([&] { return cfg::PushdownRunner(reading.automaton, budget); }).run(typed.word(), budget);
            if (run.rejection.has_value() != claim.accepts) {
                return {};
            }
            return {Code::claim_failed, run_sentences(reading.automaton, typed, run, say).plain()};
        }));
    }
    return outcomes;
}

ClaimOutcome check_word(const ClaimSubject& subject, const Claim& claim, cfg::Budget& budget) {
    constexpr std::size_t most_steps = 24;
    const bool must_accept = claim.kind == cfg::DirectiveKind::accept;
    const WordChecker& checker = subject.words.get([&] { return WordChecker(subject.rules); });
    const Membership answer = checker.check(claim.text, {.trees = must_accept ? 0U : 1U}, budget, subject.say);
    if (answer.verdict.derives == must_accept) {
        return {};
    }
    ClaimOutcome outcome{answer.verdict.derives ? Code::claim_failed : Code::claim_undecided,
                         membership_sentences(subject.rules, answer, subject.say).plain()};
    outcome.word.emplace();
    for (const cfg::WordPiece& piece : answer.typed.pieces) {
        outcome.word->push_back(piece.name);
    }
    if (answer.verdict.derives == true) {
        outcome.message += "\n" + join(derivation_lines(subject.rules, formulas_of(subject), subject.rules.start(),
                                                        derivation_of(subject.rules, answer), most_steps),
                                       " ")
                                      .plain();
    }
    return outcome;
}

ClaimOutcome check_subset(const ClaimSubject& subject, const Claim& claim, cfg::Budget& budget) {
    const cfg::Grammar& grammar = subject.rules.grammar;
    const cfg::Regex regex = read_expression(claim.text, grammar.terminal_names(), budget, subject.say);
    if (subject.rules.general != nullptr) {
        return {Code::claim_undecided, subject.say(msg::claim_needs_context_free)};
    }
    const std::optional<cfg::Word> word = word_outside(grammar, regex, budget);
    if (!word) {
        return {};
    }
    std::vector<std::string> lines = doubts_about_expression(claim.text, regex, grammar.terminal_names(), subject.say);
    lines.insert(lines.begin(), inclusion_sentences(grammar, claim.text, word, subject.say).plain());
    return {Code::claim_failed, join(lines, "\n"), terminal_names(grammar, *word)};
}

} // namespace cfgls
