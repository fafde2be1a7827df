#include "grammar_core/hierarchy/dead_heads.hpp"

#include <set>

namespace cfg {
namespace {

/// On the codes of symbols, with one more for the two ends of a form.
class Neighbours {
public:
    Neighbours(const GeneralGrammar& grammar, Budget& budget)
        : budget_(budget), before_(grammar.code_count + 1), after_(before_) {
        add(grammar.code_count, Symbol::variable(grammar.start).code());
        add(Symbol::variable(grammar.start).code(), grammar.code_count);
    }

    bool allow(BodyView head) const {
        budget_.spend(head.size());
        for (std::size_t at = 1; at < head.size(); ++at) {
            if (!after_[head[at - 1].code()].contains(head[at].code())) {
                return false;
            }
        }
        return !after_[head.front().code()].empty();
    }

    void apply(const GeneralRule& rule) {
        std::set<std::uint32_t> lefts = before_[rule.head.front().code()];
        const std::set<std::uint32_t> rights = after_[rule.head.back().code()];
        for (const Symbol symbol : rule.body) {
            for (const std::uint32_t left : std::exchange(lefts, {symbol.code()})) {
                add(left, symbol.code());
            }
        }
        for (const std::uint32_t left : lefts) {
            for (const std::uint32_t right : rights) {
                add(left, right);
            }
        }
    }

    std::size_t count() const { return count_; }

private:
    void add(std::uint32_t left, std::uint32_t right) {
        budget_.spend();
        if (after_[left].insert(right).second) {
            budget_.allocate(96);
            before_[right].insert(left);
            ++count_;
        }
    }

    Budget& budget_;
    std::vector<std::set<std::uint32_t>> before_;
    std::vector<std::set<std::uint32_t>> after_;
    std::size_t count_ = 0;
};

} // namespace

std::vector<bool> rules_that_never_apply(const GeneralGrammar& grammar, Budget& budget) {
    Neighbours neighbours(grammar, budget);
    std::vector<bool> is_dead(grammar.rules.size(), true);
    for (std::size_t known = 0; known != neighbours.count();) {
        known = neighbours.count();
        for (const std::uint32_t rule : indices(grammar.rules)) {
            if (neighbours.allow(grammar.rules[rule].head)) {
                is_dead[rule] = false;
                neighbours.apply(grammar.rules[rule]);
            }
        }
    }
    return is_dead;
}

} // namespace cfg
