// The dangling else: with S → αS | αSβS, the β of ααxβy can belong to either α.
//
// A fresh M derives the matched statements, those that do not end in a rule αS, and only such a statement may stand
// before β. No word is lost: if x in αxβy ends in a rule αS, that rule can take the βy instead. Then xβy is a
// shorter word of S, and the outer α needs no β.
#include "grammar_core/transform/operations.hpp"

namespace cfg {
namespace {

/// The β for which the long body is αSβS, given a short one αS. α must have a terminal, so that it is never empty.
std::optional<BodyView> link_between(Symbol statement, BodyView short_body, BodyView long_body) {
    const bool fits = !short_body.empty() && long_body.size() > short_body.size() + 1 &&
                      short_body.back() == statement && long_body.back() == statement &&
                      std::equal(short_body.begin(), short_body.end(), long_body.begin()) &&
                      std::any_of(short_body.begin(), short_body.end(), std::mem_fn(&Symbol::is_terminal));
    return fits ? std::optional(long_body.subspan(short_body.size(), long_body.size() - short_body.size() - 1))
                : std::nullopt;
}

} // namespace

std::vector<IfElse> if_else_pairs(const Grammar& grammar, Variable variable) {
    // The search is quadratic, and the editor runs it at every move of the cursor.
    constexpr std::size_t most_rules = 500;
    const Indices rules = grammar.rules_of(variable).size() <= most_rules ? grammar.rules_of(variable) : Indices();
    std::vector<IfElse> pairs;
    BodyView first_link;
    for (const RuleId without : rules) {
        for (const RuleId with : rules) {
            const std::optional<BodyView> link =
                link_between(Symbol::variable(variable), grammar.body(without), grammar.body(with));
            if (link &&
                (pairs.empty() || std::equal(link->begin(), link->end(), first_link.begin(), first_link.end()))) {
                first_link = *link;
                pairs.push_back({without, with});
            }
        }
    }
    return pairs;
}

void match_nearest_if(Solution& draft, const Grammar& source, Variable variable) {
    const std::vector<IfElse> pairs = if_else_pairs(source, variable);
    const Variable matched = draft.add_numbered(variable, "M");
    Alternatives all_rules = draft.new_list();
    Alternatives matched_rules = draft.new_list();
    for (const RuleId rule : source.rules_of(variable)) {
        Body body(source.body(rule).begin(), source.body(rule).end());
        bool is_open = false;
        for (const IfElse& pair : pairs) {
            is_open = is_open || pair.without_else == rule;
            if (pair.with_else == rule) {
                body[source.body(pair.without_else).size() - 1] = Symbol::variable(matched);
            }
        }
        all_rules.add(body);
        if (!body.empty() && body.back() == Symbol::variable(variable)) {
            body.back() = Symbol::variable(matched);
        }
        if (!is_open) {
            matched_rules.add(body);
        }
    }
    draft.set_rules(variable, std::move(all_rules));
    draft.set_rules(matched, std::move(matched_rules));
    draft.record(StepKind::match_else, {{variable, matched}});
}

} // namespace cfg
