#include "grammar_core/analysis/forms.hpp"

#include "grammar_core/analysis/recursion.hpp"

#include <algorithm>

namespace cfg {
namespace {

template <typename Predicate> bool all_bodies(const Grammar& grammar, const Predicate& predicate) {
    for (const RuleId rule : grammar.rules()) {
        if (!predicate(grammar.body(rule))) {
            return false;
        }
    }
    return true;
}

std::size_t count_variables(BodyView body) {
    return static_cast<std::size_t>(
        std::count_if(body.begin(), body.end(), [](Symbol symbol) { return symbol.is_variable(); }));
}

/// What both normal forms ask besides the shape of the bodies that are not empty.
bool has_normal_start(const Grammar& grammar) { return is_epsilon_free(grammar) && !is_used(grammar, grammar.start()); }

} // namespace

bool is_reduced(const Grammar& grammar) {
    return grammar.rules().empty() ||
           useful_variables(grammar, productive_variables(grammar)).members().size() == grammar.variables().size();
}

bool is_epsilon_free(const Grammar& grammar) {
    for (const RuleId rule : grammar.rules()) {
        if (grammar.body(rule).empty() &&
            (grammar.head(rule) != grammar.start() || is_used(grammar, grammar.start()))) {
            return false;
        }
    }
    return true;
}

bool is_unit_free(const Grammar& grammar) {
    return all_bodies(grammar, [](BodyView body) { return !is_unit(body); });
}

bool is_chomsky(const Grammar& grammar) {
    const auto has_shape = [](BodyView body) {
        return body.size() <= 2 && count_variables(body) == (body.size() == 2 ? 2U : 0U);
    };
    return all_bodies(grammar, has_shape) && has_normal_start(grammar) && is_reduced(grammar);
}

bool is_greibach(const Grammar& grammar) {
    const auto has_shape = [](BodyView body) {
        return body.empty() || (body.front().is_terminal() && count_variables(body) == body.size() - 1);
    };
    return all_bodies(grammar, has_shape) && has_normal_start(grammar);
}

bool is_greibach2(const Grammar& grammar) {
    return all_bodies(grammar, [](BodyView body) { return body.size() <= 3; }) && is_greibach(grammar);
}

bool is_free_of_left_recursion(const Grammar& grammar) {
    return !has_cycle(left_corner_graph(grammar, nullable_variables(grammar)));
}

bool is_left_factored(const Grammar& grammar, Variable variable) {
    Body firsts;
    for (const RuleId rule : grammar.rules_of(variable)) {
        if (!grammar.body(rule).empty()) {
            firsts.push_back(grammar.body(rule).front());
        }
    }
    std::sort(firsts.begin(), firsts.end());
    return std::adjacent_find(firsts.begin(), firsts.end()) == firsts.end();
}

bool is_left_factored(const Grammar& grammar) {
    for (const Variable variable : grammar.variables()) {
        if (!is_left_factored(grammar, variable)) {
            return false;
        }
    }
    return true;
}

bool is_linear(const Grammar& grammar) {
    return all_bodies(grammar, [](BodyView body) { return count_variables(body) <= 1; });
}

bool is_left_regular(const Grammar& grammar) {
    return all_bodies(grammar, [](BodyView body) { return body.empty() || count_variables(body.subspan(1)) == 0; });
}

bool is_right_regular(const Grammar& grammar) {
    return all_bodies(grammar,
                      [](BodyView body) { return body.empty() || count_variables(body.first(body.size() - 1)) == 0; });
}

} // namespace cfg
