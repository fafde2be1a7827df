// Instead of trying every rule again in each round, a worklist holds two kinds of facts: "the symbol X
// leads from p to q", and "the first symbols of this body lead from p to q". Each fact is joined once
// with those that it can extend or be extended by. Facts leave the worklist cheapest first, and none is
// cheaper than its parts, so each comes with its least cost (Knuth). The cost is a round or a length.
#include "grammar_core/automata/prestar.hpp"

#include "grammar_core/analysis/shortest.hpp"
#include "grammar_core/model/memory_meter.hpp"

#include <algorithm>
#include <deque>
#include <queue>

namespace cfg {
namespace {

class Saturation {
public:
    enum class Cost : std::uint8_t { round, length };

    struct Fact {
        /// A symbol's code when `read` is `none`; otherwise a rule, and how much of its body is read.
        std::uint32_t subject = 0;
        std::uint32_t read = none;
        State from = 0;
        State to = 0;
        Length cost = 0;
        /// For a body: the shorter body and the last symbol. For a variable: the whole body.
        std::uint32_t left = none;
        std::uint32_t right = none;
        /// The next settled fact of its list in `leaving_` or `awaiting_`.
        std::uint32_t next = none;
    };

    Saturation(const Grammar& grammar, const Nfa& automaton, Cost cost, Budget& budget)
        : grammar_(grammar), cost_(cost), budget_(budget), memory_(budget), state_count_(automaton.states().size()) {
        const std::size_t lists = 2 * state_count_ * std::max(grammar.variables().size(), grammar.terminals().size());
        memory_.allocate(2 * lists * sizeof(std::uint32_t));
        leaving_.assign(lists, none);
        awaiting_.assign(lists, none);
        for (const auto& [from, letter, to] : automaton.transitions) {
            const bool is_known =
                letter.index() < (letter.is_variable() ? grammar.variables() : grammar.terminals()).size();
            if (is_known && (cost == Cost::round || letter.is_terminal())) {
                offer({letter.code(), none, from, to, cost == Cost::round ? 0U : 1U});
            }
        }
        for (const RuleId rule : grammar.rules()) {
            for (const State state : automaton.states()) {
                offer({rule, 0, state, state, 0});
            }
        }
    }

    /// Works until a transition on a variable is added, and returns its fact; null at the end.
    const Fact* next_added() {
        while (!worklist_.empty()) {
            budget_.spend();
            const auto [cost, index] = worklist_.top();
            worklist_.pop();
            const Fact& fact = facts_[index];
            if (cost != fact.cost) {
                continue;
            }
            fact.read == none ? settle_symbol(index) : settle_body(index);
            if (fact.read == none && fact.left != none) {
                return &fact;
            }
        }
        return nullptr;
    }

    RuleId rule_of(const Fact& added) const { return facts_[added.left].subject; }

    std::vector<State> path_of(const Fact& added) const {
        std::vector<State> backwards;
        for (std::uint32_t body = added.left; body != none; body = facts_[body].left) {
            backwards.push_back(facts_[body].to);
        }
        return {backwards.rbegin(), backwards.rend()};
    }

    Word word_of(const Fact& added) {
        if (added.cost >= too_long) {
            throw Exhausted(Resource::result_size);
        }
        memory_.allocate(std::size_t{2} * added.cost * sizeof(Terminal));
        Word word;
        for (std::vector<std::uint32_t> pending{added.left}; !pending.empty();) {
            budget_.spend();
            const std::uint32_t index = pending.back();
            pending.pop_back();
            if (index == none || facts_[index].cost == 0) {
                continue;
            }
            if (facts_[index].left == none) {
                word.push_back(facts_[index].subject / 2);
            }
            pending.push_back(facts_[index].right);
            pending.push_back(facts_[index].left);
        }
        return word;
    }

private:
    void offer(const Fact& fact) {
        budget_.spend();
        const std::uint32_t hash = hash_mix(hash_mix(fact.subject, fact.read), hash_mix(fact.from + 1, fact.to));
        const std::uint32_t index = known_.find_or_add(hash, size32(facts_), [&](std::uint32_t at) {
            const Fact& old = facts_[at];
            return old.subject == fact.subject && old.read == fact.read && old.from == fact.from && old.to == fact.to;
        });
        if (index == facts_.size()) {
            facts_.push_back(fact);
        } else if (fact.cost < facts_[index].cost) {
            facts_[index] = fact;
        } else {
            return;
        }
        memory_.allocate(2 * sizeof(Fact));
        worklist_.emplace(fact.cost, index);
    }

    void extend(std::uint32_t body, std::uint32_t symbol) {
        const Fact& left = facts_[body];
        const Fact& right = facts_[symbol];
        const Length cost = cost_ == Cost::round ? std::max(left.cost, right.cost) : add_lengths(left.cost, right.cost);
        offer({left.subject, left.read + 1, left.from, right.to, cost, body, symbol});
    }

    void settle_symbol(std::uint32_t index) {
        Fact& fact = facts_[index];
        const std::size_t list = fact.subject * state_count_ + fact.from;
        fact.next = std::exchange(leaving_[list], index);
        for (std::uint32_t body = awaiting_[list]; body != none; body = facts_[body].next) {
            extend(body, index);
        }
    }

    void settle_body(std::uint32_t index) {
        Fact& fact = facts_[index];
        const BodyView body = grammar_.body(fact.subject);
        if (fact.read == body.size()) {
            const Length cost = fact.cost + (cost_ == Cost::round ? 1 : 0);
            offer({Symbol::variable(grammar_.head(fact.subject)).code(), none, fact.from, fact.to, cost, index});
            return;
        }
        const std::size_t list = body[fact.read].code() * state_count_ + fact.to;
        fact.next = std::exchange(awaiting_[list], index);
        for (std::uint32_t symbol = leaving_[list]; symbol != none; symbol = facts_[symbol].next) {
            extend(index, symbol);
        }
    }

    const Grammar& grammar_;
    Cost cost_;
    Budget& budget_;
    MemoryMeter memory_;
    std::size_t state_count_;
    std::deque<Fact> facts_;
    IndexTable known_;
    using CostAndFact = std::pair<Length, std::uint32_t>;
    std::priority_queue<CostAndFact, std::vector<CostAndFact>, std::greater<>> worklist_;
    // For each symbol and state: the transitions that leave there, and the bodies that need one.
    std::vector<std::uint32_t> leaving_;
    std::vector<std::uint32_t> awaiting_;
};

} // namespace

Nfa prestar(const Grammar& grammar, const Nfa& automaton, Budget& budget, SaturationRounds* rounds) {
    Saturation saturation(grammar, automaton, Saturation::Cost::round, budget);
    Nfa result = automaton;
    while (const Saturation::Fact* added = saturation.next_added()) {
        const RuleId rule = saturation.rule_of(*added);
        result.transitions.push_back({added->from, Symbol::variable(grammar.head(rule)), added->to});
        if (rounds != nullptr) {
            budget.allocate(2 * sizeof(AddedTransition) + grammar.body(rule).size() * sizeof(State));
            rounds->resize(added->cost);
            rounds->back().push_back({result.transitions.back(), rule, saturation.path_of(*added)});
        }
    }
    return result;
}

std::optional<Word> shortest_common_word(const Grammar& grammar, const Nfa& automaton, Budget& budget) {
    Saturation saturation(grammar, automaton, Saturation::Cost::length, budget);
    while (const Saturation::Fact* added = saturation.next_added()) {
        if (added->subject == Symbol::variable(grammar.start()).code() && added->from == 0 &&
            automaton.accepting[added->to]) {
            return saturation.word_of(*added);
        }
    }
    return std::nullopt;
}

} // namespace cfg
