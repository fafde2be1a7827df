// Tells rules apart by counting letters, which no regular approximation can do: every aⁿbⁿ has as
// many a as b, and every aⁿb²ⁿ with n > 0 has fewer.
#pragma once

#include "grammar_core/model/budget.hpp"
#include "grammar_core/model/grammar.hpp"

namespace cfg {

class LetterBalances {
public:
    /// Tells no rules apart.
    LetterBalances() = default;
    /// Tries small ratios between each two letters, if there are few. The grammar must have no useless rule.
    LetterBalances(const Grammar& grammar, Budget& budget);

    /// Whether the counts show that the bodies of these rules have no word in common.
    bool tell_apart(RuleId first, RuleId second) const;

private:
    /// For each rule, bounds on one balance over its words.
    struct Bounds {
        std::vector<std::int64_t> least{};
        std::vector<std::int64_t> least_negated{};
    };

    std::vector<Bounds> balances_;
};

} // namespace cfg
