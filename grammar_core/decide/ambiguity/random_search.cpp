// Random words of the start seldom reach a variable that lies deep in the grammar. So each word is
// drawn from the head of a random rule, and put in that variable's shortest context.
#include "grammar_core/decide/ambiguity/random_search.hpp"

#include "grammar_core/parsing/earley.hpp"

namespace cfg {
namespace {

class RandomTrees {
public:
    RandomTrees(const Grammar& grammar, const ShortestWords& shortest, std::mt19937& random)
        : grammar_(grammar), shortest_(shortest), random_(random), rules_with_variables_(grammar.variables().size()) {
        for (const RuleId rule : grammar.rules()) {
            const BodyView body = grammar.body(rule);
            if (std::any_of(body.begin(), body.end(), [](Symbol symbol) { return symbol.is_variable(); })) {
                rules_with_variables_[grammar.head(rule)].push_back(rule);
            }
        }
    }

    Tree draw(Budget& budget) {
        Tree tree;
        const Variable root = grammar_.head(below(grammar_.rules().size()));
        // Sizes are spread over the powers of two, so that both short and long words are frequent.
        pending_.push_back({Symbol::variable(root), 1 + below(4U << below(5))});
        while (!pending_.empty()) {
            const Pending next = pending_.back();
            pending_.pop_back();
            budget.spend(4);
            if (next.choices == 0) {
                shortest_.append_trees(BodyView(&next.variable, 1), tree, budget);
            } else {
                apply(pick_rule(next.variable.index()), next.choices, tree);
            }
        }
        return tree;
    }

private:
    struct Pending {
        Symbol variable{};
        /// How many more rules below it, unit rules aside, are chosen at random.
        std::uint32_t choices = 0;
    };

    // The standard distributions would give different numbers on different platforms.
    std::uint32_t below(std::uint32_t bound) { return static_cast<std::uint32_t>(random_() % bound); }

    // Half of the time it takes a rule with variables, which a long list of words would otherwise drown.
    RuleId pick_rule(Variable variable) {
        const std::vector<RuleId>& preferred = rules_with_variables_[variable];
        if (!preferred.empty() && below(2) == 0) {
            return preferred[below(size32(preferred))];
        }
        return grammar_.rules_of(variable).front() + below(grammar_.rules_of(variable).size());
    }

    void apply(RuleId rule, std::uint32_t choices, Tree& tree) {
        tree.push_back(rule);
        const BodyView body = grammar_.body(rule);
        const std::uint32_t first = size32(pending_);
        for (std::size_t position = body.size(); position-- > 0;) {
            const Symbol symbol = body[position];
            if (symbol.is_variable()) {
                pending_.push_back({symbol});
            }
        }
        const std::uint32_t variables = size32(pending_) - first;
        for (std::uint32_t left = body.size() == 1 ? choices : choices - 1; left > 0 && variables > 0; --left) {
            ++pending_[first + below(variables)].choices;
        }
    }

    const Grammar& grammar_;
    const ShortestWords& shortest_;
    std::mt19937& random_;
    std::vector<std::vector<RuleId>> rules_with_variables_;
    std::vector<Pending> pending_;
};

} // namespace

void search_random_words(const Grammar& grammar, std::mt19937& random, Budget& budget,
                         const OnAmbiguity& on_ambiguity) {
    const ShortestWords shortest(grammar);
    const ShortestContexts contexts(grammar, shortest);
    const EarleyParser parser(grammar);
    RandomTrees trees(grammar, shortest, random);
    while (true) {
        std::vector<Tree> parses;
        {
            BudgetShare one_word(budget, Budget::all_steps);
            const Word word = yield(grammar, contexts.complete(trees.draw(one_word), one_word));
            parses = parser.parse(word, one_word).forest.trees(2, one_word);
        }
        if (parses.size() == 2 && !on_ambiguity({parses[0], parses[1]})) {
            return;
        }
    }
}

} // namespace cfg
