#include "grammar_core/transform/local_steps.hpp"

#include "grammar_core/analysis/forms.hpp"
#include "grammar_core/transform/operations.hpp"

#include <stdexcept>

namespace cfg {
namespace {

Grammar apply_locally(bool applies, const Grammar& grammar, const TransformOptions& options, Budget& budget,
                      const std::function<void(Solution&)>& step) {
    if (!applies) {
        throw std::invalid_argument("this step does not apply here");
    }
    Solution draft(grammar, options, budget);
    draft.keep_undefined_variables();
    step(draft);
    remove_unused(draft);
    return deliver(draft.outcome(), options);
}

/// Replaces one rule by a rule for each of the `parts`, which stand where its symbols first, …, last − 1 stood.
void replace_part(Draft& draft, const Grammar& grammar, RuleId rule, std::size_t first, std::size_t last,
                  const Alternatives& parts) {
    Alternatives rules = draft.new_list();
    for (const RuleId other : grammar.rules_of(grammar.head(rule))) {
        const BodyView body = grammar.body(other);
        if (other != rule) {
            rules.add(body);
            continue;
        }
        for (const BodyView part : parts) {
            rules.add(concat(concat(body.first(first), part), body.subspan(last)));
        }
    }
    draft.set_rules(grammar.head(rule), std::move(rules));
}

/// Whether some rule of the variable passes the test.
template <typename Test> bool has_body(const Grammar& grammar, Variable variable, const Test& passes) {
    for (const RuleId rule : grammar.rules_of(variable)) {
        if (passes(grammar.body(rule))) {
            return true;
        }
    }
    return false;
}

} // namespace

bool can_substitute(const Grammar& grammar, RuleId rule, std::size_t position) {
    const BodyView body = grammar.body(rule);
    if (position >= body.size() || body[position].is_terminal()) {
        return false;
    }
    // Substituting in A → A, or by it alone, changes nothing.
    const Variable variable = body[position].index();
    const auto is_no_loop = [&](BodyView other) { return !is_unit(other) || leading_variable(other) != variable; };
    return has_body(grammar, variable, is_no_loop) && (variable != grammar.head(rule) || body.size() > 1);
}

Grammar substitute(const Grammar& grammar, RuleId rule, std::size_t position, const TransformOptions& options,
                   Budget& budget) {
    return apply_locally(can_substitute(grammar, rule, position), grammar, options, budget, [&](Solution& draft) {
        const Variable variable = grammar.body(rule)[position].index();
        replace_part(draft, grammar, rule, position, position + 1, draft.rules(variable));
        draft.record(StepKind::substitute, {{grammar.head(rule), variable}});
    });
}

bool can_remove_direct_recursion(const Grammar& grammar, Variable variable) {
    const auto is_recursive = [&](BodyView body) { return leading_variable(body) == variable; };
    return has_body(grammar, variable, is_recursive) && has_body(grammar, variable, std::not_fn(is_recursive));
}

Grammar remove_direct_recursion(const Grammar& grammar, Variable variable, const TransformOptions& options,
                                Budget& budget) {
    return apply_locally(can_remove_direct_recursion(grammar, variable), grammar, options, budget,
                         [&](Solution& draft) { remove_direct_recursion(draft, variable, Tail::with_epsilon); });
}

Grammar invert_direct_recursion(const Grammar& grammar, Variable variable, const TransformOptions& options,
                                Budget& budget) {
    return apply_locally(can_remove_direct_recursion(grammar, variable), grammar, options, budget,
                         [&](Solution& draft) { remove_direct_recursion(draft, variable, Tail::without_epsilon); });
}

bool can_left_factor(const Grammar& grammar, Variable variable) { return !is_left_factored(grammar, variable); }

Grammar left_factor(const Grammar& grammar, Variable variable, const TransformOptions& options, Budget& budget) {
    return apply_locally(can_left_factor(grammar, variable), grammar, options, budget,
                         [&](Solution& draft) { factor_variable(draft, variable); });
}

bool can_extract(const Grammar& grammar, RuleId rule, std::size_t first, std::size_t last) {
    return first < last && last <= grammar.body(rule).size();
}

Grammar extract(const Grammar& grammar, RuleId rule, std::size_t first, std::size_t last,
                const TransformOptions& options, Budget& budget) {
    return apply_locally(can_extract(grammar, rule, first, last), grammar, options, budget, [&](Solution& draft) {
        const Variable fresh = draft.add_primed(grammar.head(rule));
        draft.set_rule(fresh, grammar.body(rule).subspan(first, last - first));
        Alternatives part = draft.new_list();
        part.add(Symbol::variable(fresh));
        replace_part(draft, grammar, rule, first, last, part);
        draft.record(StepKind::extract, {{grammar.head(rule), fresh}});
    });
}

bool can_add_start(const Grammar& grammar) {
    return !grammar.rules_of(grammar.start()).empty() && is_used(grammar, grammar.start());
}

Grammar add_start(const Grammar& grammar, const TransformOptions& options, Budget& budget) {
    return apply_locally(can_add_start(grammar), grammar, options, budget, [](Solution& draft) { add_start(draft); });
}

bool can_add_precedence(const Grammar& grammar, Variable variable) {
    const auto has = [&](Fixity fixity) {
        return has_body(grammar, variable, [&](BodyView body) { return fixity_of(variable, body) == fixity; });
    };
    return has(Fixity::infix) && has(Fixity::operand);
}

Grammar add_precedence(const Grammar& grammar, Variable variable, const TransformOptions& options, Budget& budget) {
    return apply_locally(can_add_precedence(grammar, variable), grammar, options, budget,
                         [&](Solution& draft) { add_precedence_levels(draft, grammar, variable); });
}

bool can_bind_else(const Grammar& grammar, Variable variable) { return !if_else_pairs(grammar, variable).empty(); }

Grammar bind_else(const Grammar& grammar, Variable variable, const TransformOptions& options, Budget& budget) {
    return apply_locally(can_bind_else(grammar, variable), grammar, options, budget,
                         [&](Solution& draft) { match_nearest_if(draft, grammar, variable); });
}

} // namespace cfg
