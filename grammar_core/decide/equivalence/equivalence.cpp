// Several methods take turns, each with four times more steps at every round, so that one that would
// take for ever does not hold up another that is quick. Each either settles the question or gives up.
#include "grammar_core/decide/equivalence/equivalence.hpp"

#include "grammar_core/automata/dfa.hpp"
#include "grammar_core/automata/regular_grammar.hpp"
#include "grammar_core/decide/equivalence/both_grammars.hpp"
#include "grammar_core/decide/equivalence/proofs.hpp"
#include "grammar_core/decide/inclusion.hpp"
#include "grammar_core/parsing/earley.hpp"
#include "grammar_core/parsing/random_words.hpp"
#include "grammar_core/parsing/words.hpp"
#include "grammar_core/transform/transformations.hpp"

#include <algorithm>
#include <array>

namespace cfg {
namespace {

class LanguageComparer {
public:
    LanguageComparer(const Grammar& left, const Grammar& right, Budget& budget, Length max_length)
        : left_(left), right_(right), budget_(budget), max_length_(std::min(max_length, too_long - 1)) {}

    void run() {
        both_ = {both_grammars(left_, right_, budget_, Side::left), both_grammars(left_, right_, budget_, Side::right)};
        std::vector<Attempt> attempts = all_attempts();
        bool search_is_over = false;
        int rounds_to_shorten = 3;
        for (std::uint64_t steps = first_steps + 32 * both_[0].size();; steps *= 4, ++round_) {
            search_is_over = search_is_over || is_spent([&](Budget& share) { search_by_length(share); }, steps);
            std::erase_if(attempts, [&](const Attempt& attempt) {
                return proof_ || difference_ || is_spent(attempt, steps / 4);
            });
            if (proof_ || (difference_ && (is_shortest() || search_is_over || rounds_to_shorten-- == 0)) ||
                (search_is_over && steps > ample_steps)) {
                return;
            }
        }
    }

    Comparison result() const {
        if (proof_) {
            return *proof_;
        }
        if (!difference_) {
            return UndecidedEquivalence{agree_below_ == 0 ? std::nullopt : std::optional(agree_below_ - 1)};
        }
        Difference found{difference_->side, {}, is_shortest()};
        const Grammar& owner = found.side == Side::left ? left_ : right_;
        for (const Terminal terminal : difference_->word) {
            found.word.push_back(owner.terminal_names().find(both_[0].terminal_name(terminal)));
        }
        return found;
    }

private:
    using Attempt = std::function<void(Budget&)>;
    static constexpr std::uint64_t first_steps = 1U << 14U;
    static constexpr std::uint64_t ample_steps = 1U << 24U;
    static constexpr std::array sides{Side::left, Side::right};

    static Side opposite(Side side) { return side == Side::left ? Side::right : Side::left; }
    const Grammar& grammar(Side side) const { return both_[start_of(side)]; }
    bool is_shortest() const { return difference_ && difference_->word.size() <= agree_below_; }

    std::vector<Attempt> all_attempts() {
        using enum Transformation;
        const auto after = [this](const std::vector<Transformation>& transformations) -> Attempt {
            return [this, transformations](Budget& share) { prove_after(transformations, share); };
        };
        return {after({}),
                [this](Budget& share) { compare_automata(share); },
                [this](Budget& share) { sample(share); },
                after({epsilon}),
                after({unit}),
                after({epsilon, unit}),
                after({left_factor}),
                after({left_recursion}),
                after({left_recursion, left_factor}),
                after({chomsky}),
                after({greibach}),
                after({greibach2})};
    }

    /// Whether the attempt has done all that it can, so that more steps would not help.
    bool is_spent(const Attempt& attempt, std::uint64_t steps) {
        bool needs_steps = false;
        try {
            BudgetShare share(budget_, steps);
            attempt(share);
        } catch (const Exhausted& exhausted) {
            needs_steps = exhausted.resource() == Resource::time;
        }
        budget_.check();
        return !needs_steps;
    }

    static std::size_t advance_to(Length length, WordEnumerator& words) {
        return words.next_length() == length ? words.advance(std::numeric_limits<std::size_t>::max()) : 0;
    }

    void search_by_length(Budget& share) {
        WordEnumerator left(both_[0], start_of(Side::left), share);
        WordEnumerator right(both_[0], start_of(Side::right), share);
        while (true) {
            const Length length = std::min(left.next_length(), right.next_length());
            if (length == no_length) {
                proof_ = EquivalenceProof::finite;
                return;
            }
            agree_below_ = std::max(agree_below_, std::min(length, max_length_ + 1));
            if (length > max_length_ || is_shortest()) {
                return;
            }
            const std::size_t left_count = advance_to(length, left);
            const std::size_t right_count = advance_to(length, right);
            std::size_t at = 0;
            for (; at < std::min(left_count, right_count) && left.word(at) == right.word(at); ++at) {
                share.spend(1 + length / 8);
            }
            if (at < std::max(left_count, right_count)) {
                // Both lists are sorted, so the lesser word is missing from the other list.
                const bool in_left = at == right_count || (at < left_count && left.word(at) < right.word(at));
                difference_ = {in_left ? Side::left : Side::right, (in_left ? left : right).word(at)};
                return;
            }
        }
    }

    /// Draws words from each grammar and parses them with the other. It ends only for lack of steps.
    void sample(Budget& share) {
        const ShortestWords shortest(both_[0]);
        Length longest = agree_below_;
        for (const Side side : sides) {
            const Length length = shortest.length(Symbol::variable(start_of(side)));
            longest = std::max(longest, length == no_length ? 0 : length);
        }
        longest += 8U << std::min(round_, 5U);
        std::array words{RandomWords(both_[0], start_of(Side::left), longest, round_, share),
                         RandomWords(both_[0], start_of(Side::right), longest, round_, share)};
        const std::array parsers{EarleyParser(both_[0]), EarleyParser(both_[1])};
        for (Side side = Side::left; !difference_; side = opposite(side)) {
            const std::optional<Word> word = words[start_of(side)].next(share, agree_below_);
            if (word && !parsers[start_of(opposite(side))].accepts(*word, share)) {
                difference_ = {side, *word};
            }
        }
    }

    void compare_automata(Budget& share) {
        const std::optional<Nfa> left = automaton_of_grammar(grammar(Side::left), share);
        const std::optional<Nfa> right = automaton_of_grammar(grammar(Side::right), share);
        if (left && right) {
            compare_regular(*left, *right, share);
        } else if (left) {
            look_outside(*left, Side::right, share);
        } else if (right) {
            look_outside(*right, Side::left, share);
        }
    }

    void look_outside(const Nfa& regular, Side other, Budget& share) {
        if (const std::optional<Word> word = inclusion_counterexample(grammar(other), regular, share)) {
            difference_ = {other, *word};
        }
    }

    void compare_regular(const Nfa& left, const Nfa& right, Budget& share) {
        const std::uint32_t terminal_count = both_[0].terminals().size();
        const Dfa left_dfa = determinize(left, terminal_count, share);
        if (const std::optional<Word> word =
                shortest_difference(left_dfa, determinize(right, terminal_count, share), share)) {
            difference_ = {left_dfa.accepts(*word) ? Side::left : Side::right, *word};
            agree_below_ = size32(*word);
        } else {
            const bool is_infinite = language_size(left_, left_.start(), share) == LanguageSize::infinite;
            proof_ = is_infinite ? EquivalenceProof::regular : EquivalenceProof::finite;
        }
    }

    static Grammar normal_form(const Grammar& original, const std::vector<Transformation>& transformations,
                               Budget& share) {
        Grammar result = original;
        for (const Transformation transformation : transformations) {
            result = transform(transformation, result, {}, share);
        }
        return transform(Transformation::reduce, result, {}, share);
    }

    void prove_after(const std::vector<Transformation>& transformations, Budget& share) {
        const Grammar left = normal_form(left_, transformations, share);
        const Grammar right = normal_form(right_, transformations, share);
        if (same_up_to_renaming(left, right, share)) {
            proof_ = transformations.empty() ? EquivalenceProof::same_rules : EquivalenceProof::same_normal_form;
        } else if (equivalent_as_ll1(left, right, share)) {
            proof_ = EquivalenceProof::ll1;
        }
    }

    const Grammar& left_;
    const Grammar& right_;
    Budget& budget_;
    Length max_length_;
    std::array<Grammar, 2> both_;
    std::uint32_t round_ = 0;
    /// The languages have the same words of fewer terminals than this.
    Length agree_below_ = 0;
    std::optional<Difference> difference_; // in the terminals of both_
    std::optional<EquivalenceProof> proof_;
};

} // namespace

Comparison compare_languages(const Grammar& left, const Grammar& right, Budget& budget, Length max_length) {
    LanguageComparer comparer(left, right, budget, max_length);
    try {
        comparer.run();
    } catch (const Exhausted& exhausted) {
        if (exhausted.resource() == Resource::cancelled) {
            throw;
        }
    }
    return comparer.result();
}

} // namespace cfg
