// Each variable gets an entry and an exit state, joined by a path for each rule. A variable that is
// mutually recursive with the head is a jump to its entry, and from its exit back to every place
// that uses it: the automaton forgets where it came from, and so only gains words. Any other
// variable is a copy of its own automaton, which is made first.
#include "grammar_core/decide/ambiguity/approximation.hpp"

#include "grammar_core/analysis/variable_sets.hpp"

namespace cfg {
namespace {

void approximate_together(const Grammar& grammar, std::span<const Variable> members,
                          std::vector<LetterAutomaton>& approximations, Budget& budget) {
    // The exit is the state after the entry.
    const auto entry_of = [&](Variable variable) {
        const auto found = std::lower_bound(members.begin(), members.end(), variable);
        return found != members.end() && *found == variable ? 2 * static_cast<std::uint32_t>(found - members.begin())
                                                            : none;
    };
    LetterAutomaton network;
    network.states.resize(2 * members.size());
    // Returns a state from which the symbol leads to `after`.
    const auto state_before = [&](Symbol symbol, std::uint32_t after) {
        budget.spend(8);
        if (symbol.is_terminal()) {
            network.states.push_back({{{symbol.index(), after}}});
            return size32(network.states) - 1;
        }
        const std::uint32_t entry = entry_of(symbol.index());
        if (entry == none) {
            return network.add_copy(approximations[symbol.index()], after, budget);
        }
        network.states[entry + 1].silent_steps.push_back(after);
        return entry;
    };
    for (const Variable head : members) {
        for (const RuleId rule : grammar.rules_of(head)) {
            const BodyView body = grammar.body(rule);
            std::uint32_t state = entry_of(head) + 1;
            for (std::size_t position = body.size(); position-- > 0;) {
                const Symbol symbol = body[position];
                state = state_before(symbol, state);
            }
            network.states[entry_of(head)].silent_steps.push_back(state);
        }
    }
    for (const Variable variable : members) {
        approximations[variable] = minimal_automaton(network, entry_of(variable), entry_of(variable) + 1, budget);
    }
}

} // namespace

std::vector<LetterAutomaton> regular_approximations(const Grammar& grammar, Budget& budget) {
    const Components components(occurrence_graph(grammar));
    std::vector<LetterAutomaton> approximations(grammar.variables().size());
    for (std::uint32_t component = components.all().size(); component-- > 0;) {
        approximate_together(grammar, components.members(component), approximations, budget);
    }
    return approximations;
}

} // namespace cfg
