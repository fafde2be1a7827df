// The terminal b is redundant if there is another, a, such that writing a for b in any rule gives
// a rule again. Doing so in two trees of one word gives two trees of a word of the same length.
// They still differ: they have the same leaves, so they differed in more than a terminal.
#include "grammar_core/decide/ambiguity/subgrammar.hpp"

#include "grammar_core/analysis/variable_sets.hpp"

#include <algorithm>

namespace cfg {
namespace {

std::vector<bool> rules_in_some_tree(const Grammar& grammar) {
    const VariableSet productive = productive_variables(grammar);
    const VariableSet useful = useful_variables(grammar, productive);
    std::vector<bool> rules(grammar.rules().size());
    for (const RuleId rule : grammar.rules()) {
        rules[rule] = useful.contains(grammar.head(rule)) && can_finish(grammar.body(rule), productive);
    }
    return rules;
}

class RedundantTerminals {
public:
    RedundantTerminals(const Grammar& grammar, Budget& budget)
        : grammar_(grammar), budget_(budget), kept_(grammar.rules().size(), true),
          rules_with_(rules_with_each_terminal(grammar)) {
        for (const RuleId rule : grammar.rules()) {
            budget.spend(1 + grammar.body(rule).size());
            rules_.find_or_add(hash_body(grammar.head(rule), grammar.body(rule)), rule, [](RuleId) { return false; });
        }
    }

    std::vector<bool> drop_all() && {
        // Trying them all can take quadratic time, and to keep a terminal is never wrong.
        const std::uint64_t last_step = budget_.steps() + 100'000 + 50 * std::uint64_t{grammar_.size()};
        // From the last, so that witnesses are spelt with the terminals that come first.
        for (Terminal terminal = grammar_.terminals().size(); terminal-- > 0 && budget_.steps() < last_step;) {
            std::vector<RuleId>& rules = rules_with_[terminal];
            std::erase_if(rules, [&](RuleId rule) { return !kept_[rule]; });
            if (!rules.empty() && is_redundant(Symbol::terminal(terminal), rules)) {
                for (const RuleId rule : rules) {
                    kept_[rule] = false;
                }
            }
        }
        return std::move(kept_);
    }

private:
    // A stand-in must have the terminal's place in a sibling of the terminal's first rule.
    bool is_redundant(Symbol terminal, const std::vector<RuleId>& rules) {
        const BodyView body = grammar_.body(rules.front());
        const auto place = static_cast<std::size_t>(std::find(body.begin(), body.end(), terminal) - body.begin());
        for (const RuleId sibling : grammar_.rules_of(grammar_.head(rules.front()))) {
            budget_.spend();
            const BodyView other = grammar_.body(sibling);
            if (kept_[sibling] && other.size() == body.size() && other[place].is_terminal() &&
                other[place] != terminal && std::all_of(rules.begin(), rules.end(), [&](RuleId rule) {
                    return stays_a_rule(rule, terminal, other[place]);
                })) {
                return true;
            }
        }
        return false;
    }

    bool stays_a_rule(RuleId rule, Symbol terminal, Symbol stand_in) {
        Body body = concat(grammar_.body(rule), BodyView());
        budget_.spend(body.size());
        std::replace(body.begin(), body.end(), terminal, stand_in);
        const Variable head = grammar_.head(rule);
        return none != rules_.find(hash_body(head, body), [&](RuleId known) {
            const BodyView other = grammar_.body(known);
            return kept_[known] && grammar_.head(known) == head &&
                   std::equal(body.begin(), body.end(), other.begin(), other.end());
        });
    }

    const Grammar& grammar_;
    Budget& budget_;
    std::vector<bool> kept_;
    std::vector<std::vector<RuleId>> rules_with_;
    IndexTable rules_;
};

} // namespace

Subgrammar::Subgrammar(const Grammar& whole) : Subgrammar(whole, rules_in_some_tree(whole)) {}

Subgrammar::Subgrammar(const Grammar& from, const std::vector<bool>& rules) {
    for (const RuleId rule : from.rules()) {
        if (rules[rule]) {
            rule_in_whole_.push_back(rule);
        }
    }
    if (rule_in_whole_.size() == rules.size()) {
        grammar_ = from;
        return;
    }
    GrammarBuilder builder;
    for (const std::string& name : from.variable_names()) {
        builder.variable(name);
    }
    for (const std::string& name : from.terminal_names()) {
        builder.terminal(name);
    }
    for (const RuleId rule : rule_in_whole_) {
        builder.add_rule(from.head(rule), from.body(rule));
    }
    grammar_ = std::move(builder).build(from.start());
}

Subgrammar Subgrammar::keeping(const std::vector<bool>& rules) const {
    const Subgrammar marked(grammar_, rules);
    Subgrammar useful(marked.grammar_);
    useful.rule_in_whole_ = in_whole(marked.in_whole(std::move(useful.rule_in_whole_)));
    return useful;
}

Tree Subgrammar::in_whole(Tree tree) const {
    for (RuleId& rule : tree) {
        rule = rule_in_whole_[rule];
    }
    return tree;
}

std::vector<std::vector<RuleId>> rules_with_each_terminal(const Grammar& grammar) {
    std::vector<std::vector<RuleId>> rules(grammar.terminals().size());
    for (const RuleId rule : grammar.rules()) {
        for (const Symbol symbol : grammar.body(rule)) {
            if (symbol.is_terminal()) {
                rules[symbol.index()].push_back(rule);
            }
        }
    }
    return rules;
}

std::vector<bool> rules_without_redundant_terminals(const Grammar& grammar, Budget& budget) {
    return RedundantTerminals(grammar, budget).drop_all();
}

} // namespace cfg
