#include "grammar_core/decide/ambiguity/unfolding.hpp"

#include "grammar_core/decide/ambiguity/subgrammar.hpp"

#include <algorithm>

namespace cfg {
namespace {

bool is_balanced(BodyView body, Symbol opening, Symbol closing) {
    int open = 0;
    for (const Symbol symbol : body) {
        open += (symbol == opening ? 1 : 0) - (symbol == closing ? 1 : 0);
        if (open < 0) {
            return false;
        }
    }
    return open == 0;
}

class Unfolder {
public:
    Unfolder(const Grammar& grammar, const BracketRoles& brackets, std::uint32_t deepest)
        : grammar_(grammar), brackets_(brackets), deepest_(deepest),
          by_brackets_(std::any_of(brackets.begin(), brackets.end(), [](int role) { return role != 0; })),
          is_queued_(std::size_t{deepest + 1} * grammar.variables().size()) {
        for (std::uint32_t copy = 0; copy < is_queued_.size(); ++copy) {
            builder_.variable(std::to_string(copy));
        }
        for (std::uint32_t copy = 0; copy < (deepest + 1) * grammar.terminals().size(); ++copy) {
            builder_.terminal(std::to_string(copy));
        }
    }

    Grammar from(const std::vector<Variable>& roots, Budget& budget) && {
        for (const Variable root : roots) {
            copy_of(root, 0);
        }
        while (!queue_.empty()) {
            const Variable head = queue_.back();
            queue_.pop_back();
            for (const RuleId rule : grammar_.rules_of(head % grammar_.variables().size())) {
                budget.spend(8 + 2 * grammar_.body(rule).size());
                builder_.add_rule(head, copy_of(grammar_.body(rule), head / grammar_.variables().size()));
            }
        }
        return std::move(builder_).build(grammar_.start());
    }

private:
    Symbol copy_of(Variable variable, std::uint32_t depth) {
        const Variable copy = std::min(depth, deepest_) * grammar_.variables().size() + variable;
        if (!is_queued_[copy]) {
            is_queued_[copy] = true;
            queue_.push_back(copy);
        }
        return Symbol::variable(copy);
    }

    Body copy_of(BodyView body, std::uint32_t depth) {
        Body copy;
        for (const Symbol symbol : body) {
            if (symbol.is_variable()) {
                copy.push_back(copy_of(symbol.index(), by_brackets_ ? depth : depth + 1));
                continue;
            }
            depth -= brackets_[symbol.index()] < 0 ? 1U : 0U;
            const std::uint32_t mark = by_brackets_ ? std::min(depth, deepest_) : 0;
            copy.push_back(Symbol::terminal(mark * grammar_.terminals().size() + symbol.index()));
            depth += brackets_[symbol.index()] > 0 ? 1U : 0U;
        }
        return copy;
    }

    const Grammar& grammar_;
    const BracketRoles& brackets_;
    std::uint32_t deepest_;
    bool by_brackets_;
    std::vector<bool> is_queued_;
    std::vector<Variable> queue_;
    GrammarBuilder builder_;
};

} // namespace

BracketRoles find_brackets(const Grammar& grammar, Budget& budget) {
    const std::vector<std::vector<RuleId>> rules_with = rules_with_each_terminal(grammar);
    BracketRoles roles(grammar.terminals().size(), 0);
    for (const Terminal opening : grammar.terminals()) {
        const std::vector<RuleId>& rules = rules_with[opening];
        for (const Symbol closing : rules.empty() ? BodyView() : grammar.body(rules.front())) {
            budget.spend();
            if (closing.is_terminal() && closing.index() != opening && roles[opening] == 0 &&
                roles[closing.index()] == 0 && rules_with[closing.index()] == rules &&
                std::all_of(rules.begin(), rules.end(), [&](RuleId rule) {
                    budget.spend(grammar.body(rule).size());
                    return is_balanced(grammar.body(rule), Symbol::terminal(opening), closing);
                })) {
                roles[opening] = 1;
                roles[closing.index()] = -1;
            }
        }
    }
    return roles;
}

Grammar unfold(const Grammar& grammar, const std::vector<Variable>& roots, const BracketRoles& brackets,
               std::uint32_t deepest, Budget& budget) {
    const std::size_t copies =
        (deepest + 1) * (grammar.size() + grammar.variables().size() + grammar.terminals().size());
    budget.spend(copies);
    budget.allocate(64 * copies);
    return Unfolder(grammar, brackets, deepest).from(roots, budget);
}

} // namespace cfg
