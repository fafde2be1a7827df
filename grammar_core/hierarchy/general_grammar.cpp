#include "grammar_core/hierarchy/general_grammar.hpp"

#include <algorithm>

namespace cfg {

GeneralGrammar without_rules(const Grammar& names) {
    return {.start = names.start(), .code_count = 2 * std::max(names.variables().size(), names.terminals().size())};
}

GeneralGrammar general_grammar(const Grammar& grammar) {
    GeneralGrammar general = without_rules(grammar);
    for (const RuleId rule : grammar.rules()) {
        general.rules.push_back({{Symbol::variable(grammar.head(rule))}, concat(grammar.body(rule), BodyView())});
    }
    return general;
}

int Classification::chomsky_type() const {
    if (!is(GrammarClass::context_free)) {
        return is(GrammarClass::monotone) ? 1 : 0;
    }
    return is(GrammarClass::right_regular) || is(GrammarClass::left_regular) ? 3 : 2;
}

Classification classify(const GeneralGrammar& grammar) {
    const Symbol start = Symbol::variable(grammar.start);
    const bool start_is_used = std::any_of(grammar.rules.begin(), grammar.rules.end(), [&](const GeneralRule& rule) {
        return std::find(rule.body.begin(), rule.body.end(), start) != rule.body.end();
    });
    Classification result;
    for (const std::uint32_t index : indices(grammar.rules)) {
        const auto& [head, body] = grammar.rules[index];
        const auto variables = std::count_if(body.begin(), body.end(), [](Symbol one) { return one.is_variable(); });
        const bool is_context_free = head.size() == 1 && head[0].is_variable();
        const bool is_linear = is_context_free && variables <= 1;
        const std::array fits = {is_linear && (variables == 0 || body.back().is_variable()),
                                 is_linear && (variables == 0 || body.front().is_variable()), is_linear,
                                 is_context_free,
                                 body.size() >= head.size() || (is_context_free && head[0] == start && !start_is_used)};
        for (const std::uint32_t kind : indices(fits)) {
            result.obstacles.at(kind) = std::min(result.obstacles.at(kind), fits.at(kind) ? none : index);
        }
    }
    return result;
}

} // namespace cfg
