// The subset construction, then Moore's algorithm: states stay in one class as long as they agree
// on accepting and each letter takes them to one class.
#include "grammar_core/decide/ambiguity/small_automata.hpp"

#include "grammar_core/model/index_table.hpp"

#include <algorithm>

namespace cfg {
namespace {

/// Numbers distinct lists in the order in which they come.
class ListNumbers {
public:
    std::uint32_t number(const std::vector<std::uint32_t>& list, Budget& budget) {
        budget.spend(4 + list.size());
        std::uint32_t hash = 1;
        for (const std::uint32_t member : list) {
            hash = hash_mix(hash + 1, member);
        }
        const std::uint32_t found =
            table_.find_or_add(hash, size(), [&](std::uint32_t known) { return lists_[known] == list; });
        if (found == size()) {
            budget.allocate(256 + list.size() * sizeof(std::uint32_t));
            lists_.push_back(list);
        }
        return found;
    }
    std::uint32_t size() const { return size32(lists_); }
    const std::vector<std::uint32_t>& operator[](std::uint32_t index) const { return lists_[index]; }

private:
    std::vector<std::vector<std::uint32_t>> lists_;
    IndexTable table_;
};

LetterAutomaton subset_automaton(const LetterAutomaton& automaton, std::uint32_t from, std::uint32_t to,
                                 Budget& budget) {
    ListNumbers subsets;
    std::vector<std::uint32_t> last_seen_in(automaton.states.size(), 0);
    std::uint32_t closures = 0;
    const auto closure_of = [&](std::vector<std::uint32_t> pending) {
        ++closures;
        std::vector<std::uint32_t> members;
        while (!pending.empty()) {
            budget.spend();
            const std::uint32_t state = pending.back();
            pending.pop_back();
            if (std::exchange(last_seen_in[state], closures) != closures) {
                const LetterAutomaton::State& steps = automaton.states[state];
                pending.insert(pending.end(), steps.silent_steps.begin(), steps.silent_steps.end());
                if (state == to || !steps.steps.empty()) {
                    members.push_back(state);
                }
            }
        }
        std::sort(members.begin(), members.end());
        return subsets.number(members, budget);
    };

    LetterAutomaton result;
    for (closure_of({from}); result.states.size() < subsets.size();) {
        const std::uint32_t subset = result.add_state();
        std::vector<std::pair<Terminal, std::uint32_t>> steps;
        for (const std::uint32_t state : subsets[subset]) {
            result.states[subset].accepts = result.states[subset].accepts || state == to;
            for (const LetterAutomaton::Step step : automaton.states[state].steps) {
                steps.emplace_back(step.letter, step.target);
            }
        }
        budget.spend(3 * steps.size());
        std::sort(steps.begin(), steps.end());
        for (auto step = steps.begin(); step != steps.end();) {
            const Terminal letter = step->first;
            std::vector<std::uint32_t> targets;
            for (; step != steps.end() && step->first == letter; ++step) {
                targets.push_back(step->second);
            }
            budget.allocate(2 * sizeof(LetterAutomaton::Step));
            result.states[subset].steps.push_back({letter, closure_of(std::move(targets))});
        }
    }
    return result;
}

LetterAutomaton merge_equivalent_states(LetterAutomaton automaton, Budget& budget) {
    std::vector<std::uint32_t> class_of(automaton.states.size(), 0);
    for (std::uint32_t before = 0, classes = 1; before != classes;) {
        BudgetShare round(budget, Budget::all_steps);
        ListNumbers behaviours;
        std::vector<std::uint32_t> refined;
        for (const LetterAutomaton::State& state : automaton.states) {
            std::vector<std::uint32_t> behaviour{state.accepts ? 1U : 0U};
            for (const LetterAutomaton::Step step : state.steps) {
                behaviour.insert(behaviour.end(), {step.letter, class_of[step.target]});
            }
            refined.push_back(behaviours.number(behaviour, round));
        }
        class_of = std::move(refined);
        before = std::exchange(classes, behaviours.size());
    }
    LetterAutomaton result;
    for (const std::uint32_t state : indices(class_of)) {
        if (class_of[state] == result.states.size()) {
            result.states.push_back(std::move(automaton.states[state]));
            for (LetterAutomaton::Step& step : result.states.back().steps) {
                step.target = class_of[step.target];
            }
        }
    }
    return result;
}

} // namespace

std::uint32_t LetterAutomaton::add_state() {
    states.emplace_back();
    return size32(states) - 1;
}

std::uint32_t LetterAutomaton::add_copy(const LetterAutomaton& part, std::uint32_t exit, Budget& budget) {
    const std::uint32_t offset = size32(states);
    for (const State& state : part.states) {
        budget.spend(8 + state.steps.size());
        budget.allocate(3 * sizeof(State) + state.steps.size() * sizeof(Step));
        states.push_back({state.steps, std::vector<std::uint32_t>(state.accepts ? 1 : 0, exit)});
        for (Step& step : states.back().steps) {
            step.target += offset;
        }
    }
    return offset;
}

LetterAutomaton minimal_automaton(const LetterAutomaton& automaton, std::uint32_t from, std::uint32_t to,
                                  Budget& budget) {
    budget.spend(automaton.states.size() / 8);
    return merge_equivalent_states(subset_automaton(automaton, from, to, budget), budget);
}

} // namespace cfg
