#include "grammar_core/automata/state_elimination.hpp"

#include "grammar_core/automata/minimize.hpp"

#include <map>
#include <set>

namespace cfg {
namespace {

class StateEliminator {
public:
    StateEliminator(const Nfa& automaton, Budget& budget)
        : budget_(budget), pool_(budget), entry_(automaton.states().size()), exit_(entry_ + 1), leaving_(exit_ + 1),
          sources_(exit_ + 1) {
        link(entry_, ExpressionPool::empty_word, 0);
        for (const auto& [from, letter, to] : automaton.transitions) {
            link(from, pool_.terminal(letter.index()), to);
        }
        for (const State state : automaton.states()) {
            if (automaton.accepting[state]) {
                link(state, ExpressionPool::empty_word, exit_);
            }
        }
    }

    std::string run(const NameTable& terminals, LongNames long_names) {
        std::vector<State> left;
        for (const State state : Indices(0, entry_)) {
            left.push_back(state);
        }
        while (!left.empty()) {
            const auto cheapest =
                std::min_element(left.begin(), left.end(), [&](State a, State b) { return cost(a) < cost(b); });
            eliminate(*cheapest);
            left.erase(cheapest);
        }
        return pool_.text(leaving_[entry_][exit_], terminals, long_names);
    }

private:
    using Id = ExpressionPool::Id;

    void link(State from, Id label, State to) {
        Id& known = leaving_[from][to]; // the empty set at first
        known = pool_.unite(known, label);
        if (from != to) {
            sources_[to].insert(from);
        }
    }

    /// By how much the labels grow if the state goes (Delgado and Morais); then the size of those around it.
    std::pair<std::uint64_t, std::uint64_t> cost(State state) const {
        const std::uint64_t ins = sources_[state].size();
        const std::uint64_t outs = leaving_[state].size() - leaving_[state].count(state);
        budget_.spend(1 + ins + outs);
        std::uint64_t before = 0;
        std::uint64_t after = 0;
        for (const State from : sources_[state]) {
            before += pool_.size(leaving_[from].at(state));
            after += pool_.size(leaving_[from].at(state)) * outs;
        }
        for (const auto& [to, label] : leaving_[state]) {
            before += pool_.size(label);
            after += pool_.size(label) * (to == state ? ins * outs : ins);
        }
        return {after - std::min(before, after), before};
    }

    void eliminate(State state) {
        const Id loop = pool_.star(leaving_[state][state]);
        leaving_[state].erase(state);
        for (const State from : sources_[state]) {
            const Id arrival = pool_.concatenate(leaving_[from][state], loop);
            leaving_[from].erase(state);
            for (const auto& [to, label] : leaving_[state]) {
                link(from, pool_.concatenate(arrival, label), to);
            }
        }
        for (const auto& leaving : leaving_[state]) {
            sources_[leaving.first].erase(state);
        }
    }

    Budget& budget_;
    ExpressionPool pool_;
    State entry_;
    State exit_;
    std::vector<std::map<State, Id>> leaving_;
    std::vector<std::set<State>> sources_; // of the transitions that arrive, loops aside
};

} // namespace

std::string regex_of_automaton(const Nfa& automaton, const NameTable& terminals, Budget& budget, LongNames long_names) {
    std::string text = StateEliminator(trim(automaton), budget).run(terminals, long_names);
    // The minimal automaton often gives a shorter expression, and sometimes a far longer one.
    constexpr std::uint64_t steps_for_an_attempt = 1U << 22U;
    try {
        BudgetShare share(budget, steps_for_an_attempt);
        std::string other =
            StateEliminator(compact(automaton, terminals.size(), share), share).run(terminals, long_names);
        if (other.size() < text.size()) {
            return other;
        }
    } catch (const Exhausted& exhausted) {
        if (exhausted.resource() == Resource::cancelled) {
            throw;
        }
    }
    return text;
}

} // namespace cfg
