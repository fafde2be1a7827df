#include "grammar_core/edit/kept_expressions.hpp"

namespace cfg {

std::vector<bool> heads_with_kept_expressions(const Reading& reading, const Grammar& grammar) {
    const Grammar& old = reading.grammar;
    std::vector<bool> is_kept(old.variables().size(), true);
    const auto owner_of = [&](std::uint32_t alternative) {
        return reading.rules[reading.alternatives[alternative].written_rule].head;
    };
    const RuleMatcher forward(old, grammar);
    for (const RuleId rule : old.rules()) {
        if (reading.alternatives[reading.alternative_of[rule]].is_expression && forward.find(rule) == none) {
            is_kept[owner_of(reading.alternative_of[rule])] = false;
        }
    }
    const auto drop_owner = [&](Variable variable) {
        if (const Helper* helper = reading.helper(old.variable_names().find(grammar.variable_name(variable)))) {
            is_kept[owner_of(helper->alternative)] = false;
        }
    };
    const RuleMatcher backward(grammar, old);
    for (const RuleId rule : grammar.rules()) {
        if (backward.find(rule) != none) {
            continue;
        }
        drop_owner(grammar.head(rule));
        for (const Symbol symbol : grammar.body(rule)) {
            if (symbol.is_variable()) {
                drop_owner(symbol.index());
            }
        }
    }
    drop_owner(grammar.start());
    return is_kept;
}

} // namespace cfg
