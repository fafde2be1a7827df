// Elimination of left recursion, A ⇒+ Aα. Only the variables on a cycle of left corners change.
//
// The textbook method (Paull's) orders them, and makes the rules of each start with later ones only:
// it substitutes the earlier ones, then removes the direct recursion. No cycle is left, but the
// grammar can grow exponentially. The left-corner transform is at most quadratic.
//
// Both look only at first symbols, so cycles A ⇒+ A and recursion that hides behind a nullable
// variable must go beforehand. Other ε-rules do no harm: what they uncover cannot lead back.
#include "grammar_core/analysis/recursion.hpp"
#include "grammar_core/transform/operations.hpp"

#include <unordered_set>

namespace cfg {
namespace {

void expose_left_recursion(Solution& draft) {
    remove_unit_cycles(draft);
    const Grammar grammar = draft.frozen();
    const VariableSet nullable = nullable_variables(grammar);
    if (has_hidden_left_recursion(grammar, nullable) || has_cycle(unit_graph(grammar, nullable))) {
        make_epsilon_free(draft);
        remove_unit_cycles(draft);
    }
}

/// The sets of variables that are left corners of one another, in the order of their first members.
std::vector<std::vector<Variable>> recursive_components(const Draft& draft) {
    const Grammar grammar = draft.frozen();
    const Graph graph = left_corner_graph(grammar, nullable_variables(grammar));
    const Components components(graph);
    std::vector<bool> is_listed(components.all().size(), false);
    std::vector<std::vector<Variable>> found;
    for (const Graph::Edge& edge : graph.edges()) {
        const std::uint32_t component = components.of(edge.from);
        if (components.is_on_cycle(edge) && !is_listed[component]) {
            is_listed[component] = true;
            found.emplace_back(components.members(component).begin(), components.members(component).end());
        }
    }
    return found;
}

} // namespace

void order_and_invert(Solution& draft, std::span<const Variable> order, Tail tail) {
    if (order.size() > 1) {
        draft.record(StepKind::order_variables, {{order.begin(), order.end()}});
    }
    std::unordered_set<Variable> earlier;
    for (const Variable head : order) {
        substitute_leading(draft, head, [&](Variable first) { return earlier.contains(first); });
        remove_direct_recursion(draft, head, tail);
        earlier.insert(head);
    }
}

void invert_components(Solution& draft, Tail tail) {
    for (const std::vector<Variable>& component : recursive_components(draft)) {
        order_and_invert(draft, component, tail);
    }
}

void left_recursion_textbook(Solution& draft) {
    expose_left_recursion(draft);
    invert_components(draft, Tail::with_epsilon);
}

void left_recursion_left_corner(Solution& draft) {
    expose_left_recursion(draft);
    VariablePairs mutual;
    for (const std::vector<Variable>& component : recursive_components(draft)) {
        if (component.size() == 1) {
            // The transform gives the same rules here, under a less familiar name.
            remove_direct_recursion(draft, component.front(), Tail::with_epsilon);
            continue;
        }
        for (const Variable member : component) {
            mutual.emplace_back(member, component.front());
        }
    }
    std::vector<std::uint32_t> group_of(draft.variables().size(), none);
    for (const auto& [member, group] : mutual) {
        group_of[member] = group;
    }
    transform_left_corners(draft, group_of, Tail::with_epsilon);
}

} // namespace cfg
