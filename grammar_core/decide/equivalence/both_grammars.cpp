#include "grammar_core/decide/equivalence/both_grammars.hpp"

#include <set>

namespace cfg {

Grammar both_grammars(const Grammar& left, const Grammar& right, Budget& budget, Side start) {
    GrammarBuilder builder;
    std::set<std::string_view> names(left.terminal_names().begin(), left.terminal_names().end());
    names.insert(right.terminal_names().begin(), right.terminal_names().end());
    for (const std::string_view name : names) {
        builder.terminal(name);
    }
    builder.variable("<" + left.variable_name(left.start()));
    builder.variable(">" + right.variable_name(right.start()));
    const auto copy_rules = [&](const Grammar& grammar, char mark) {
        std::vector<Variable> renamed;
        for (const std::string& name : grammar.variable_names()) {
            budget.spend();
            renamed.push_back(builder.variable(mark + name));
        }
        Body body;
        for (const RuleId rule : grammar.rules()) {
            body.clear();
            for (const Symbol symbol : grammar.body(rule)) {
                body.push_back(symbol.is_variable() ? Symbol::variable(renamed[symbol.index()])
                                                    : builder.import(grammar, symbol));
            }
            budget.spend(1 + body.size());
            builder.add_rule(renamed[grammar.head(rule)], body);
        }
    };
    copy_rules(left, '<');
    copy_rules(right, '>');
    return std::move(builder).build(start_of(start));
}

} // namespace cfg
