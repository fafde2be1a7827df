#include "grammar_core/model/grammar.hpp"

#include <algorithm>
#include <numeric>

namespace cfg {
namespace {

bool rule_is(const Grammar& grammar, RuleId rule, Variable head, BodyView body) {
    const BodyView other = grammar.body(rule);
    return grammar.head(rule) == head && std::equal(body.begin(), body.end(), other.begin(), other.end());
}

} // namespace

Symbol GrammarBuilder::import(const Grammar& other, Symbol symbol) {
    const std::string& name = other.name(symbol);
    return symbol.is_variable() ? Symbol::variable(variable(name)) : Symbol::terminal(terminal(name));
}

std::uint32_t GrammarBuilder::add_rule(Variable head, BodyView body) {
    const std::uint32_t rank = known_rules_.find_or_add(hash_body(head, body), rule_count(), [&](std::uint32_t known) {
        return rule_is(unsorted_, known, head, body);
    });
    if (rank == rule_count()) {
        unsorted_.heads_.push_back(head);
        unsorted_.symbols_.insert(unsorted_.symbols_.end(), body.begin(), body.end());
        unsorted_.body_start_.push_back(size32(unsorted_.symbols_));
    }
    return rank;
}

Grammar GrammarBuilder::build(Variable start, std::vector<RuleId>* rule_of_rank) && {
    Grammar grammar;
    grammar.start_ = start;

    // A counting sort brings each variable's rules together and keeps their order.
    grammar.first_rule_.assign(unsorted_.variables().size() + 1, 0);
    for (const Variable head : unsorted_.heads_) {
        ++grammar.first_rule_[head + 1];
    }
    std::partial_sum(grammar.first_rule_.begin(), grammar.first_rule_.end(), grammar.first_rule_.begin());
    std::vector<RuleId> next = grammar.first_rule_;
    std::vector<std::uint32_t> rank_of_rule(rule_count());
    std::vector<RuleId> rules(rule_count());
    for (const std::uint32_t rank : unsorted_.rules()) {
        rules[rank] = next[unsorted_.head(rank)]++;
        rank_of_rule[rules[rank]] = rank;
    }

    grammar.symbols_.reserve(unsorted_.symbols_.size());
    for (const std::uint32_t rank : rank_of_rule) {
        const BodyView body = unsorted_.body(rank);
        grammar.heads_.push_back(unsorted_.head(rank));
        grammar.symbols_.insert(grammar.symbols_.end(), body.begin(), body.end());
        grammar.body_start_.push_back(size32(grammar.symbols_));
    }
    grammar.variable_names_ = std::move(unsorted_.variable_names_);
    grammar.terminal_names_ = std::move(unsorted_.terminal_names_);
    if (rule_of_rank != nullptr) {
        *rule_of_rank = std::move(rules);
    }
    return grammar;
}

RuleMatcher::RuleMatcher(const Grammar& from, const Grammar& to) : from_(from), to_(to) {
    for (const std::string& name : from.variable_names()) {
        variables_.push_back(to.variable_names().find(name));
    }
    for (const std::string& name : from.terminal_names()) {
        terminals_.push_back(to.terminal_names().find(name));
    }
    for (const RuleId rule : to.rules()) {
        rules_.find_or_add(hash_body(to.head(rule), to.body(rule)), rule, [](RuleId) { return false; });
    }
}

RuleId RuleMatcher::find(RuleId rule) const {
    Body body;
    body.reserve(from_.body(rule).size());
    for (const Symbol symbol : from_.body(rule)) {
        const std::uint32_t index = (symbol.is_variable() ? variables_ : terminals_)[symbol.index()];
        if (index == none) {
            return none;
        }
        body.push_back(symbol.is_variable() ? Symbol::variable(index) : Symbol::terminal(index));
    }
    const Variable head = variables_[from_.head(rule)];
    return rules_.find(hash_body(head, body), [&](RuleId known) { return rule_is(to_, known, head, body); });
}

bool same_rules(const Grammar& a, const Grammar& b) {
    if (a.variable_name(a.start()) != b.variable_name(b.start()) || a.rules().size() != b.rules().size()) {
        return false;
    }
    const RuleMatcher matcher(a, b);
    for (const RuleId rule : a.rules()) {
        if (matcher.find(rule) == none) {
            return false;
        }
    }
    return true;
}

bool is_used(const Grammar& grammar, Variable variable) {
    for (const RuleId rule : grammar.rules()) {
        const BodyView body = grammar.body(rule);
        if (std::find(body.begin(), body.end(), Symbol::variable(variable)) != body.end()) {
            return true;
        }
    }
    return false;
}

} // namespace cfg
