// A balance gives each letter a weight, and each word the sum of its letters' weights. If all words
// of one body weigh more than all words of another, they share none.
//
// The least weight of each variable is found by relaxation, as by Bellman and Ford. When it is finite,
// some lightest tree repeats no variable on a branch, so it is reached after one round per variable.
// A weight that still falls after that has no lower bound.
#include "grammar_core/decide/ambiguity/letter_balance.hpp"

#include "grammar_core/decide/ambiguity/subgrammar.hpp"

#include <array>

namespace cfg {
namespace {

using Weight = std::int64_t;

// Clamping a lower bound downwards keeps it true, and keeps sums from overflowing.
constexpr Weight heaviest = Weight{1} << 30U;
constexpr Weight no_lower_bound = -heaviest;
constexpr Weight no_word_yet = heaviest + 1;

Weight least_body_weight(BodyView body, const std::vector<Weight>& of_letter, const std::vector<Weight>& of_variable) {
    Weight sum = 0;
    bool unbounded = false;
    for (const Symbol symbol : body) {
        const Weight weight = (symbol.is_terminal() ? of_letter : of_variable)[symbol.index()];
        if (weight == no_word_yet) {
            return no_word_yet;
        }
        unbounded = unbounded || weight == no_lower_bound;
        sum += weight;
    }
    return unbounded ? no_lower_bound : std::clamp(sum, no_lower_bound, heaviest);
}

std::vector<Weight> least_rule_weights(const Grammar& grammar, const std::vector<Weight>& of_letter, Budget& budget) {
    budget.allocate(grammar.rules().size() * sizeof(Weight));
    std::vector<Weight> of_variable(grammar.variables().size(), no_word_yet);
    std::vector<Weight> of_rule(grammar.rules().size());
    std::size_t round = 0;
    for (bool changed = true; changed; ++round) {
        budget.spend(grammar.size());
        changed = false;
        for (const RuleId rule : grammar.rules()) {
            of_rule[rule] = least_body_weight(grammar.body(rule), of_letter, of_variable);
            if (Weight& least = of_variable[grammar.head(rule)]; of_rule[rule] < least) {
                least = round < of_variable.size() ? of_rule[rule] : no_lower_bound;
                changed = true;
            }
        }
    }
    return of_rule;
}

} // namespace

LetterBalances::LetterBalances(const Grammar& grammar, Budget& budget) {
    const std::vector<std::vector<RuleId>> rules_with = rules_with_each_terminal(grammar);
    std::vector<Terminal> letters;
    for (const Terminal terminal : grammar.terminals()) {
        if (!rules_with[terminal].empty()) {
            letters.push_back(terminal);
        }
    }
    constexpr std::size_t most_letters = 8;
    if (letters.size() > most_letters) {
        return;
    }
    constexpr std::array<std::array<Weight, 2>, 7> ratios{{{1, 1}, {1, 2}, {2, 1}, {1, 3}, {3, 1}, {2, 3}, {3, 2}}};
    for (const std::uint32_t i : indices(letters)) {
        for (const std::uint32_t j : Indices(0, i)) {
            for (const std::array<Weight, 2>& ratio : ratios) {
                const auto least = [&](Weight sign) {
                    std::vector<Weight> of_letter(grammar.terminals().size(), 0);
                    of_letter[letters[i]] = sign * ratio[0];
                    of_letter[letters[j]] = -sign * ratio[1];
                    return least_rule_weights(grammar, of_letter, budget);
                };
                balances_.push_back({least(1), least(-1)});
            }
        }
    }
}

bool LetterBalances::tell_apart(RuleId first, RuleId second) const {
    return std::any_of(balances_.begin(), balances_.end(), [&](const Bounds& bounds) {
        // A sum with `no_lower_bound` is never positive.
        return bounds.least[first] + bounds.least_negated[second] > 0 ||
               bounds.least[second] + bounds.least_negated[first] > 0;
    });
}

} // namespace cfg
