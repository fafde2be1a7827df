// No method decides every grammar, and none can tell how long it will need. So they take turns,
// with shares that grow from round to round. Shares are counted in steps: unless the time runs
// out, the verdict is the same on every machine.
#include "grammar_core/decide/ambiguity.hpp"

#include "grammar_core/analysis/ll1.hpp"
#include "grammar_core/decide/ambiguity/length_search.hpp"
#include "grammar_core/decide/ambiguity/subgrammar.hpp"
#include "grammar_core/decide/ambiguity/witnesses.hpp"

namespace cfg {
namespace {

class Portfolio {
public:
    Portfolio(const Grammar& grammar, Budget& budget, const AmbiguityOptions& options)
        : grammar_(grammar), budget_(budget), options_(options), useful_(grammar), suspect_(useful_),
          witnesses_(grammar, options.witnesses) {}

    void run() {
        if (useful_.grammar().rules().empty()) {
            proof_ = Proof::empty_language;
            return;
        }
        budget_.check();
        if (ll1_conflicts(grammar_, FirstFollow(grammar_)).empty()) {
            proof_ = Proof::ll1;
            return;
        }
        suspect_ = useful_.keeping(rules_without_redundant_terminals(useful_.grammar(), budget_));
        const auto on_clear_below = [&](Length length) {
            clear_below_ = length;
            if (options_.progress && length > 0) {
                options_.progress(length - 1);
            }
            return true;
        };
        const auto on_first = [&](const TreePair& trees) {
            witnesses_.add({suspect_.in_whole(trees[0]), suspect_.in_whole(trees[1])}, budget_);
            return false;
        };
        if (search_by_length(suspect_.grammar(), budget_, on_first, on_clear_below)) {
            proof_ = Proof::finite_language;
        } else if (!witnesses_.full()) {
            BudgetShare share(budget_, 1'000'000);
            const auto on_more = [&](const TreePair& trees) {
                witnesses_.add({useful_.in_whole(trees[0]), useful_.in_whole(trees[1])}, share);
                return !witnesses_.full();
            };
            search_by_length(useful_.grammar(), share, on_more, [](Length) { return true; });
        }
    }

    AmbiguityVerdict verdict() const {
        using Kind = AmbiguityVerdict::Kind;
        if (proof_ != Proof::no_proof) {
            return {.kind = Kind::unambiguous, .proof = proof_};
        }
        return {witnesses_.empty() ? Kind::unknown : Kind::ambiguous, witnesses_.list(clear_below_), proof_,
                clear_below_ == 0 ? std::nullopt : std::optional(clear_below_ - 1)};
    }

private:
    const Grammar& grammar_;
    Budget& budget_;
    const AmbiguityOptions& options_;
    Subgrammar useful_;
    Subgrammar suspect_;
    Witnesses witnesses_;
    Proof proof_ = Proof::no_proof;
    Length clear_below_ = 0;
};

} // namespace

AmbiguityVerdict decide_ambiguity(const Grammar& grammar, Budget& budget, const AmbiguityOptions& options) {
    Portfolio portfolio(grammar, budget, options);
    try {
        portfolio.run();
    } catch (const Exhausted& exhausted) {
        if (exhausted.resource() == Resource::cancelled) {
            throw;
        }
    }
    return portfolio.verdict();
}

} // namespace cfg
