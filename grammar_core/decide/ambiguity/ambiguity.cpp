// No method decides every grammar, and none can tell how long it will need. So they take turns,
// each starting afresh with a share that triples from round to round. All earlier turns together
// cost less than the last one, and only one method holds memory at a time. Shares are counted in
// steps: unless the time runs out, the verdict is the same on every machine.
#include "grammar_core/decide/ambiguity/ambiguity.hpp"

#include "grammar_core/analysis/ll1.hpp"
#include "grammar_core/analysis/lr/classes.hpp"
#include "grammar_core/decide/ambiguity/conflict_search.hpp"
#include "grammar_core/decide/ambiguity/horizontal_vertical.hpp"
#include "grammar_core/decide/ambiguity/length_search.hpp"
#include "grammar_core/decide/ambiguity/noncanonical.hpp"
#include "grammar_core/decide/ambiguity/random_search.hpp"
#include "grammar_core/decide/ambiguity/subgrammar.hpp"
#include "grammar_core/decide/ambiguity/witnesses.hpp"

#include <memory>

namespace cfg {
namespace {

class Portfolio {
public:
    Portfolio(const Grammar& grammar, Budget& budget, const AmbiguityOptions& options)
        : grammar_(grammar), budget_(budget), options_(options), useful_(grammar), suspect_(useful_),
          witnesses_(grammar, options.witnesses), random_(options.seed) {}

    Portfolio(const Portfolio&) = delete;
    Portfolio& operator=(const Portfolio&) = delete;
    ~Portfolio() { drop_parser(); }

    void run() {
        if (useful_.grammar().rules().empty()) {
            proof_ = Proof::empty_language;
            return;
        }
        budget_.check();
        // On the whole grammar, so that this reason never stands beside a reported LL(1) conflict.
        if (ll1_conflicts(grammar_, FirstFollow(grammar_)).empty()) {
            proof_ = Proof::ll1;
            return;
        }
        budget_.check();
        suspect_ = useful_.keeping(rules_without_redundant_terminals(useful_.grammar(), budget_));
        take_turns();
        if (!witnesses_.empty()) {
            shorten_witness();
            find_other_witnesses();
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
    using Attempt = void (Portfolio::*)(Budget&);
    struct Method {
        Attempt attempt = nullptr;
        std::uint64_t weight = 1;
        /// The `revision_` at which it ran to its end or out of memory. More steps would not help it.
        std::uint32_t finished_at = none;
    };

    void take_turns() {
        // LR constructions nearly always end, and give the best reasons, so they get a head start.
        std::vector<Method> methods{
            {&Portfolio::test_lr, 8},          {&Portfolio::search_lengths, 2},        {&Portfolio::build_parser, 8},
            {&Portfolio::search_conflicts, 2}, {&Portfolio::test_horizontal_vertical}, {&Portfolio::test_noncanonical},
            {&Portfolio::search_randomly}};
        constexpr std::uint64_t largest_share = std::uint64_t{1} << 56U;
        const auto is_finished = [&](const Method& method) { return method.finished_at == revision_; };
        for (std::uint64_t share = 10'000 + 20 * useful_.grammar().size();
             !std::all_of(methods.begin(), methods.end(), is_finished); share = std::min(3 * share, largest_share)) {
            for (Method& method : methods) {
                if (!is_finished(method) && take_turn(method.attempt, method.weight * share)) {
                    method.finished_at = revision_;
                }
                if (proof_ != Proof::no_proof || !witnesses_.empty()) {
                    return;
                }
            }
        }
    }

    /// Returns false if the attempt ran out of steps.
    bool take_turn(Attempt attempt, std::uint64_t steps) {
        budget_.check();
        try {
            BudgetShare share(budget_, steps);
            (this->*attempt)(share);
            return true;
        } catch (const Exhausted& exhausted) {
            if (exhausted.resource() == Resource::cancelled) {
                throw;
            }
            return exhausted.resource() != Resource::time;
        }
    }

    void test_lr(Budget& share) {
        const LrClasses classes = lr_classes(useful_.grammar(), share);
        for (const auto& [holds, proof] :
             {std::pair(classes.lr0, Proof::lr0), std::pair(classes.slr1, Proof::slr1),
              std::pair(classes.lalr1, Proof::lalr1), std::pair(classes.lr1, Proof::lr1)}) {
            if (holds == true) {
                proof_ = proof;
                return;
            }
        }
        if (!classes.lr1) {
            share.check();
        }
    }

    void test_horizontal_vertical(Budget& share) {
        if (passes_horizontal_vertical_test(suspect_.grammar(), share)) {
            proof_ = Proof::horizontal_vertical;
        }
    }

    void build_parser(Budget& share) {
        if (!parser_) {
            parser_ = std::make_unique<LalrParser>(suspect_.grammar(), share);
            parser_bytes_ = share.bytes();
            budget_.allocate(parser_bytes_);
            ++revision_;
        }
    }

    void drop_parser() {
        parser_.reset();
        budget_.release(std::exchange(parser_bytes_, 0));
    }

    void test_noncanonical(Budget& share) {
        if (!parser_) {
            return;
        }
        const std::optional<std::vector<bool>> rules = suspect_rules(*parser_, share);
        if (!rules) {
            proof_ = Proof::noncanonical;
        } else if (std::find(rules->begin(), rules->end(), false) != rules->end()) {
            drop_parser();
            suspect_ = suspect_.keeping(*rules);
            dropped_harmless_rules_ = true;
            ++revision_;
        }
    }

    void search_lengths(Budget& share) {
        const auto on_clear_below = [&](Length length) {
            if (length > clear_below_) {
                clear_below_ = length;
                if (options_.progress) {
                    options_.progress(length - 1);
                }
            }
            return length < witnesses_.least_length();
        };
        if (search_by_length(suspect_.grammar(), share, keep_first(share), on_clear_below)) {
            // Without its harmless rules, an infinite language may have become finite.
            proof_ = dropped_harmless_rules_ ? Proof::noncanonical : Proof::finite_language;
        }
    }

    void search_conflicts(Budget& share) {
        if (parser_ && search_from_conflicts(*parser_, share, keep_first(share))) {
            proof_ = Proof::noncanonical;
        }
    }

    void search_randomly(Budget& share) { search_random_words(suspect_.grammar(), random_, share, keep_first(share)); }

    // With a witness in hand, the remaining searches are bounded: some tens of milliseconds for a small grammar.
    // The other conflicts come first, since a shorter witness spares the search by length its costliest rounds.
    void shorten_witness() {
        const std::uint64_t size = useful_.grammar().size();
        for (const auto& [attempt, steps] : {std::pair(&Portfolio::build_parser, 6'000'000 + 1500 * size),
                                             std::pair(&Portfolio::search_shorter_conflicts, 500'000 + 500 * size),
                                             std::pair(&Portfolio::search_lengths, 6'000'000 + 1500 * size)}) {
            if (clear_below_ < witnesses_.least_length()) {
                take_turn(attempt, steps);
            }
        }
    }

    void search_shorter_conflicts(Budget& share) {
        if (parser_) {
            search_from_conflicts(*parser_, share, [&](const TreePair& trees) {
                keep_first(share)(trees);
                return clear_below_ < witnesses_.least_length();
            });
        }
    }

    // On all useful rules, since those set aside may hold other ambiguities.
    void find_other_witnesses() {
        for (const Attempt attempt : {&Portfolio::search_other_lengths, &Portfolio::search_other_conflicts}) {
            if (!witnesses_.full()) {
                take_turn(attempt, 1'000'000 + 1000 * useful_.grammar().size());
            }
        }
    }

    void search_other_lengths(Budget& share) {
        search_by_length(useful_.grammar(), share, keep_until_full(share), [](Length) { return true; });
    }

    void search_other_conflicts(Budget& share) {
        search_from_conflicts(LalrParser(useful_.grammar(), share), share, keep_until_full(share));
    }

    OnAmbiguity keep_first(Budget& share) {
        return [this, &share](const TreePair& trees) {
            witnesses_.add({suspect_.in_whole(trees[0]), suspect_.in_whole(trees[1])}, share);
            return witnesses_.empty();
        };
    }

    OnAmbiguity keep_until_full(Budget& share) {
        return [this, &share](const TreePair& trees) {
            witnesses_.add({useful_.in_whole(trees[0]), useful_.in_whole(trees[1])}, share);
            return !witnesses_.full();
        };
    }

    const Grammar& grammar_;
    Budget& budget_;
    const AmbiguityOptions& options_;
    Subgrammar useful_;
    /// Holds a shortest ambiguous word of the grammar, if there is one.
    Subgrammar suspect_;
    bool dropped_harmless_rules_ = false;
    /// Of the suspect rules, once it is built.
    std::unique_ptr<LalrParser> parser_;
    std::size_t parser_bytes_ = 0;
    /// Counts the changes to those two, each of which gives every method another chance.
    std::uint32_t revision_ = 0;
    Witnesses witnesses_;
    std::mt19937 random_;
    Proof proof_ = Proof::no_proof;
    /// No shorter word is ambiguous.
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
