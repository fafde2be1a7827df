// A parser can always finish: it picks an item of its top state, shifts the rest of that rule and
// reduces. Each such step leaves one new state on a part of the old stack, so the possible stacks
// are few, and a breadth-first search finds steps that end in acceptance.
#include "grammar_core/decide/ambiguity/parser_run.hpp"

#include <set>

namespace cfg {

void ParserRun::shift(BodyView symbols) {
    for (const std::uint32_t position : indices(symbols)) {
        budget_.spend();
        stack_.push_back({automaton_.next(stack_.back().state, symbols[position]), size32(rules_)});
        shortest_.append_trees(symbols.subspan(position, 1), rules_, budget_);
    }
}

void ParserRun::reduce(RuleId rule) {
    const std::size_t kept = stack_.size() - automaton_.body(rule).size();
    const std::uint32_t first_rule = kept < stack_.size() ? stack_[kept].first_rule : size32(rules_);
    budget_.spend(4 + (rules_.size() - first_rule) / 8);
    rules_.insert(rules_.begin() + static_cast<std::ptrdiff_t>(first_rule), rule);
    stack_.resize(kept);
    stack_.push_back(
        {automaton_.next(stack_.back().state, Symbol::variable(automaton_.grammar().head(rule))), first_rule});
}

Tree ParserRun::finish() && {
    for (const LrItem item : items_to_acceptance()) {
        shift(automaton_.body(item.rule).subspan(item.dot));
        if (item.rule != accept_rule) {
            reduce(item.rule);
        }
    }
    return std::move(rules_);
}

std::vector<LrItem> ParserRun::items_to_acceptance() const {
    struct Top {
        std::uint32_t height = 0;
        LrState state = 0;
        std::uint32_t before = none;
        LrItem finished{};
    };
    std::vector<Top> tops{{size32(stack_) - 1, stack_.back().state}};
    std::set<std::pair<std::uint32_t, LrState>> seen;
    std::uint32_t at = 0;
    for (; automaton_.kernel(tops[at].state).back().rule != accept_rule; ++at) {
        for (const LrItem item : automaton_.kernel(tops[at].state)) {
            budget_.spend(8);
            const std::uint32_t below = tops[at].height - item.dot;
            const LrState state =
                automaton_.next(stack_[below].state, Symbol::variable(automaton_.grammar().head(item.rule)));
            if (seen.emplace(below, state).second) {
                tops.push_back({below + 1, state, at, item});
            }
        }
    }
    std::vector<LrItem> items{automaton_.kernel(tops[at].state).back()};
    for (; tops[at].before != none; at = tops[at].before) {
        items.push_back(tops[at].finished);
    }
    std::reverse(items.begin(), items.end());
    return items;
}

} // namespace cfg
