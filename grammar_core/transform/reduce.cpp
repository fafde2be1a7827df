// A variable is useful when S ⇒* αAβ ⇒* w. No derivation of a word uses any other, so they can go.
//
// The order matters. Removing non-productive variables can cut others off from the start, whereas
// removing unreachable ones never makes a reachable variable non-productive.
#include "grammar_core/transform/operations.hpp"

namespace cfg {
namespace {

/// Every rule of a marked variable must itself use one.
void remove_rules_using(Draft& draft, const std::vector<bool>& marked) {
    for (const Variable head : draft.variables()) {
        if (uses_any(draft.rules(head).symbols(), marked)) {
            draft.filter(head, [&](BodyView body) { return !uses_any(body, marked); });
        }
    }
}

void keep_only(Draft& draft, const VariableSet& kept) {
    for (const Variable variable : draft.variables()) {
        if (!kept.contains(variable)) {
            draft.clear(variable);
        }
    }
}

} // namespace

void reduce(Solution& draft) {
    const VariableSet productive = productive_variables(draft.frozen());
    std::vector<bool> non_productive(draft.variables().size());
    for (const Variable variable : draft.variables()) {
        non_productive[variable] = !productive.contains(variable);
    }
    remove_rules_using(draft, non_productive);
    draft.record(StepKind::remove_non_productive, {.rounds = &productive});

    const VariableSet reachable = reachable_variables(draft.frozen());
    keep_only(draft, reachable);
    draft.record(StepKind::remove_unreachable, {.rounds = &reachable});
}

void remove_ruleless(Solution& draft) {
    remove_rules_using(draft, draft.ruleless());
    draft.record(StepKind::remove_ruleless);
}

void remove_unused(Solution& draft) {
    VariableSet used(draft.variables().size());
    for (const Variable variable : draft.variables()) {
        if (draft.is_root(variable)) {
            used.add(variable, 0);
        }
    }
    for (std::size_t next = 0; next < used.members().size(); ++next) {
        for (const Symbol symbol : draft.rules(used.members()[next]).symbols()) {
            if (symbol.is_variable()) {
                used.add(symbol.index(), 0);
            }
        }
    }
    keep_only(draft, used);
    draft.record(StepKind::remove_unused);
}

void remove_leftovers(Solution& draft) {
    remove_ruleless(draft);
    remove_unused(draft);
}

} // namespace cfg
