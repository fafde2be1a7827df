#include "tests/grammar_core/analysis/lr/canonical.hpp"

#include "grammar_core/model/terminal_set.hpp"
#include "tests/support/brute_force.hpp"

namespace cfg::test {
namespace {

class CanonicalItems {
public:
    explicit CanonicalItems(const Grammar& grammar) : grammar_(grammar), first_(grammar.variables().size()) {
        for (const RuleId rule : grammar.rules()) {
            if (derives_match(grammar, grammar.body(rule), {Pattern::Gap::terminals})) {
                rules_.push_back(rule);
            }
        }
        for (std::vector<std::set<Terminal>> before; before != first_;) {
            before = first_;
            for (const RuleId rule : rules_) {
                first_[grammar.head(rule)].merge(first_of(grammar.body(rule), empty_mark));
            }
        }
    }

    Body after_dot(const CanonicalItem& item) const {
        const RuleId rule = std::get<0>(item);
        Body body = rule == none ? Body{Symbol::variable(grammar_.start())} : concat(grammar_.body(rule), BodyView());
        body.erase(body.begin(), body.begin() + std::get<1>(item));
        return body;
    }

    std::set<CanonicalItem> closure(std::set<CanonicalItem> items) const {
        std::vector<CanonicalItem> pending(items.begin(), items.end());
        while (!pending.empty()) {
            const Body rest = after_dot(pending.back());
            const Terminal after = std::get<2>(pending.back());
            pending.pop_back();
            for (const RuleId rule : rules_) {
                if (rest.empty() || rest[0] != Symbol::variable(grammar_.head(rule))) {
                    continue;
                }
                for (const Terminal lookahead : first_of(BodyView(rest).subspan(1), after)) {
                    if (items.emplace(rule, 0, lookahead).second) {
                        pending.emplace_back(rule, 0, lookahead);
                    }
                }
            }
        }
        return items;
    }

private:
    static constexpr Terminal empty_mark = end_of_input - 1;

    std::set<Terminal> first_of(BodyView body, Terminal after) const {
        std::set<Terminal> first;
        for (const Symbol symbol : body) {
            first.merge(symbol.is_terminal() ? std::set{symbol.index()} : std::set(first_[symbol.index()]));
            if (first.erase(empty_mark) == 0) {
                return first;
            }
        }
        first.insert(after);
        return first;
    }

    const Grammar& grammar_;
    std::vector<RuleId> rules_;
    std::vector<std::set<Terminal>> first_;
};

} // namespace

std::vector<CanonicalState> canonical_automaton(const Grammar& grammar) {
    const CanonicalItems items(grammar);
    std::vector<CanonicalState> states{{items.closure({{none, 0, end_of_input}})}};
    std::map<std::set<CanonicalItem>, std::uint32_t> numbers;
    for (std::size_t state = 0; state < states.size(); ++state) {
        std::map<Symbol, std::set<CanonicalItem>> kernels;
        for (const CanonicalItem& item : states[state].items) {
            if (const Body rest = items.after_dot(item); !rest.empty()) {
                kernels[rest[0]].emplace(std::get<0>(item), std::get<1>(item) + 1, std::get<2>(item));
            }
        }
        for (const auto& [symbol, kernel] : kernels) {
            const auto [entry, is_new] = numbers.emplace(kernel, size32(states));
            if (is_new) {
                states.push_back({items.closure(kernel)});
            }
            states[state].next[symbol] = entry->second;
        }
    }
    return states;
}

} // namespace cfg::test
