// Two trees of one word fork at a variable: either two of its rules derive the same word (vertical
// ambiguity), or one of them splits a word among its symbols in two ways (horizontal). If neither
// happens even when each variable of a body stands for a larger, regular language, the grammar is
// unambiguous.
//
// A body is then a chain of deterministic automata, and a path through the chain is a word with a
// split. So both questions ask whether two paths that have parted can end on the same letters.
// A variable that fails is tried again on unfoldings of the grammar, which approximate better,
// and without the pairs of rules that counting letters tells apart.
#include "grammar_core/decide/ambiguity/horizontal_vertical.hpp"

#include "grammar_core/analysis/lr/visited.hpp"
#include "grammar_core/decide/ambiguity/approximation.hpp"
#include "grammar_core/decide/ambiguity/letter_balance.hpp"
#include "grammar_core/decide/ambiguity/unfolding.hpp"

#include <algorithm>

namespace cfg {
namespace {

class ChainPairs {
public:
    ChainPairs(const Grammar& grammar, Variable variable, const std::vector<LetterAutomaton>& approximations,
               Budget& budget)
        : budget_(budget), end_(chains_.add_state()), pairs_(budget) {
        for (const RuleId rule : grammar.rules_of(variable)) {
            const BodyView body = grammar.body(rule);
            std::uint32_t state = end_;
            for (std::size_t position = body.size(); position-- > 0;) {
                const Symbol symbol = body[position];
                if (symbol.is_terminal()) {
                    chains_.states.push_back({{{symbol.index(), state}}});
                    state = size32(chains_.states) - 1;
                } else {
                    state = chains_.add_copy(approximations[symbol.index()], state, budget);
                }
            }
            starts_.push_back(state);
        }
    }

    /// `rules` are the variable's, as `balances` numbers them.
    bool can_end_together(const LetterBalances& balances, Indices rules) {
        for (const std::uint32_t i : indices(starts_)) {
            for (const std::uint32_t j : Indices(0, i)) {
                budget_.spend(8);
                if (!balances.tell_apart(rules.front() + i, rules.front() + j)) {
                    pairs_.add({starts_[i], starts_[j]});
                }
            }
        }
        // One path goes on to the next symbol, while the other reads more of this one.
        for (const std::uint32_t state : indices(chains_.states)) {
            for (const std::uint32_t next : chains_.states[state].silent_steps) {
                pairs_.add({next, state, 1});
            }
        }
        for (std::uint32_t next = 0; next < pairs_.size(); ++next) {
            if (pairs_[next].first == end_ && pairs_[next].second == end_) {
                return true;
            }
            follow_steps(pairs_[next]);
        }
        return false;
    }

private:
    struct Pair {
        std::uint32_t first = 0;
        std::uint32_t second = 0;
        /// 1 while the second path must read a letter before it may step silently.
        std::uint32_t held = 0;
        friend bool operator==(Pair, Pair) = default;
    };

    void follow_steps(Pair pair) {
        const LetterAutomaton::State& first = chains_.states[pair.first];
        const LetterAutomaton::State& second = chains_.states[pair.second];
        for (const std::uint32_t next : first.silent_steps) {
            pairs_.add({next, pair.second, pair.held});
        }
        if (pair.held == 0) {
            for (const std::uint32_t next : second.silent_steps) {
                pairs_.add({pair.first, next});
            }
        }
        budget_.spend(first.steps.size());
        for (const LetterAutomaton::Step step : first.steps) {
            const auto same =
                std::partition_point(second.steps.begin(), second.steps.end(),
                                     [&](LetterAutomaton::Step other) { return other.letter < step.letter; });
            if (same != second.steps.end() && same->letter == step.letter) {
                pairs_.add({step.target, same->target});
            }
        }
    }

    Budget& budget_;
    LetterAutomaton chains_;
    std::uint32_t end_;
    std::vector<std::uint32_t> starts_;
    Visited<Pair> pairs_;
};

} // namespace

bool passes_horizontal_vertical_test(const Grammar& grammar, Budget& budget) {
    std::vector<Variable> doubtful;
    for (const Variable variable : grammar.variables()) {
        doubtful.push_back(variable);
    }
    LetterBalances balances;
    const auto try_unfolding = [&](const BracketRoles& brackets, std::uint32_t deepest) {
        BudgetShare attempt(budget, Budget::all_steps);
        const Grammar unfolded = unfold(grammar, doubtful, brackets, deepest, attempt);
        const std::vector<LetterAutomaton> approximations = regular_approximations(unfolded, attempt);
        std::erase_if(doubtful, [&](Variable variable) {
            BudgetShare check(attempt, Budget::all_steps);
            return !ChainPairs(unfolded, variable, approximations, check)
                        .can_end_together(balances, grammar.rules_of(variable));
        });
        return doubtful.empty();
    };

    const BracketRoles no_brackets(grammar.terminals().size(), 0);
    if (try_unfolding(no_brackets, 0)) {
        return true;
    }
    balances = LetterBalances(grammar, budget);
    const BracketRoles brackets = find_brackets(grammar, budget);
    constexpr std::uint32_t deepest_unfolding = 4;
    for (std::uint32_t deepest = 1; deepest <= deepest_unfolding; ++deepest) {
        if ((brackets != no_brackets && try_unfolding(brackets, deepest)) || try_unfolding(no_brackets, deepest)) {
            return true;
        }
    }
    return false;
}

} // namespace cfg
