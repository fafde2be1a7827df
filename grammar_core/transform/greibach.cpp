// Greibach normal form: A → aB₁…Bₙ and S → ε, with S on no right-hand side.
//
// Without ε-rules and left recursion, "starts a rule of" has no cycle. So the variables can be taken
// in an order in which the first symbol of each rule is a terminal or a variable already done, and
// one substitution finishes each. The methods differ in how they get rid of left recursion.
#include "grammar_core/analysis/recursion.hpp"
#include "grammar_core/transform/operations.hpp"

namespace cfg {
namespace {

void start_with_terminals(Solution& draft, Variable head) {
    substitute_leading(draft, head, [](Variable) { return true; });
}

void start_all_with_terminals(Solution& draft) {
    remove_leftovers(draft);
    const Components components(left_corner_graph(draft.frozen(), VariableSet(draft.variables().size())));
    for (const std::uint32_t component : components.all()) {
        start_with_terminals(draft, components.members(component).front());
    }
    remove_unused(draft);
}

} // namespace

// The start is separated last, as the substitutions often take it off the right-hand sides anyway.
void greibach_textbook(Solution& draft) {
    chomsky_but_for_start(draft);
    const std::vector<Variable> order = draft.written_order();
    const Variable first_z = draft.variables().size();
    order_and_invert(draft, order, Tail::without_epsilon);
    // The last variable is done already, and the rules of each Z start with an ordered variable.
    std::for_each(order.rbegin(), order.rend(), [&](Variable head) { start_with_terminals(draft, head); });
    for (const Variable z : Indices(first_z, draft.variables().size())) {
        start_with_terminals(draft, z);
    }
    remove_unused(draft);
    separate_start(draft);
}

// From rules A → BC and A → a, the transform makes A → a A_B and A_B → C A_D. Substituting C gives
// A_B → a C_E A_D, so the result is in 2-standard form, and no old variable is on a right-hand side.
void greibach_left_corner(Solution& draft) {
    make_binary(draft);
    transform_left_corners(draft, std::vector<std::uint32_t>(draft.variables().size(), 0), Tail::without_epsilon);
    start_all_with_terminals(draft);
}

void greibach_short(Solution& draft) {
    remove_epsilon_rules(draft);
    remove_unit_cycles(draft);
    invert_components(draft, Tail::without_epsilon);
    start_all_with_terminals(draft);
    isolate_terminals(draft, 1);
    separate_start(draft);
}

void greibach2_short(Solution& draft) {
    greibach_short(draft);
    for (const Variable head : draft.variables()) {
        for (const BodyView body : draft.rules(head)) {
            if (body.size() > 3) {
                throw Exhausted(Resource::result_size);
            }
        }
    }
}

} // namespace cfg
