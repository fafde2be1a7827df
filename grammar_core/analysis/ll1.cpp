#include "grammar_core/analysis/ll1.hpp"

#include <algorithm>

namespace cfg {

TerminalSet lookaheads(const Grammar& grammar, const FirstFollow& sets, RuleId rule) {
    TerminalSet result = sets.first(grammar.body(rule));
    if (sets.nullable().contains_all(grammar.body(rule))) {
        result.insert_all(sets.follow(grammar.head(rule)));
    }
    return result;
}

std::vector<Ll1Conflict> ll1_conflicts(const Grammar& grammar, const FirstFollow& sets) {
    std::vector<Ll1Conflict> conflicts;
    // For each variable, the last head that it has started rules of, and how many.
    std::vector<std::pair<Variable, std::uint32_t>> starts(grammar.variables().size(), {none, 0});
    for (const Variable variable : grammar.variables()) {
        if (grammar.rules_of(variable).size() < 2) {
            continue;
        }
        TerminalSet filled;
        TerminalSet filled_twice;
        for (const RuleId rule : grammar.rules_of(variable)) {
            // Once two rules start with the same solid variable, a third adds nothing.
            const BodyView leading = leading_symbols(grammar.body(rule), sets.nullable());
            if (leading.size() == 1 && leading[0].is_variable() && !sets.nullable().contains(leading[0])) {
                auto& [head, count] = starts[leading[0].index()];
                count = std::exchange(head, variable) == variable ? count + 1 : 1;
                if (count > 2) {
                    continue;
                }
            }
            const TerminalSet columns = lookaheads(grammar, sets, rule);
            filled_twice.insert_all(columns.intersection(filled));
            filled.insert_all(columns);
        }
        if (!filled_twice.empty()) {
            conflicts.push_back({variable, std::move(filled_twice)});
        }
    }
    return conflicts;
}

std::vector<Selection> ll1_cell(const Grammar& grammar, const FirstFollow& sets, Variable variable,
                                Terminal lookahead) {
    const auto starts_with_lookahead = [&](Symbol symbol) {
        return symbol.is_terminal() ? symbol.index() == lookahead : sets.first(symbol.index()).contains(lookahead);
    };
    std::vector<Selection> cell;
    for (const RuleId rule : grammar.rules_of(variable)) {
        const BodyView leading = leading_symbols(grammar.body(rule), sets.nullable());
        const auto found = std::find_if(leading.begin(), leading.end(), starts_with_lookahead);
        if (found != leading.end()) {
            cell.push_back({rule, static_cast<std::uint32_t>(found - leading.begin())});
        } else if (sets.nullable().contains_all(leading) && sets.follow(variable).contains(lookahead)) {
            cell.push_back({rule, none});
        }
    }
    return cell;
}

} // namespace cfg
