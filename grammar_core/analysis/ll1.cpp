#include "grammar_core/analysis/ll1.hpp"

#include <algorithm>

namespace cfg {
namespace {

/// Counts the rules of one head that each variable leads. The rules must come in order.
class LeadingCounts {
public:
    explicit LeadingCounts(const Grammar& grammar)
        : grammar_(grammar), last_rule_(grammar.variables().size(), none), count_(last_rule_) {}

    std::uint32_t add(Variable leader, RuleId rule) {
        const RuleId last = std::exchange(last_rule_[leader], rule);
        if (last == none || grammar_.head(last) != grammar_.head(rule)) {
            return count_[leader] = 1;
        }
        return last == rule ? count_[leader] : ++count_[leader];
    }

private:
    const Grammar& grammar_;
    std::vector<RuleId> last_rule_;
    std::vector<std::uint32_t> count_;
};

} // namespace

TerminalSet lookaheads(const Grammar& grammar, const FirstFollow& sets, RuleId rule) {
    TerminalSet result = sets.first(grammar.body(rule));
    if (sets.nullable().contains_all(grammar.body(rule))) {
        result.insert_all(sets.follow(grammar.head(rule)));
    }
    return result;
}

std::map<Terminal, std::vector<RuleId>> ll1_row(const Grammar& grammar, const FirstFollow& sets, Variable variable) {
    std::map<Terminal, std::vector<RuleId>> cells;
    for (const RuleId rule : grammar.rules_of(variable)) {
        for (const Terminal terminal : lookaheads(grammar, sets, rule).members()) {
            cells[terminal].push_back(rule);
        }
    }
    return cells;
}

std::vector<Ll1Conflict> ll1_conflicts(const Grammar& grammar, const FirstFollow& sets) {
    std::vector<Ll1Conflict> conflicts;
    LeadingCounts counts(grammar);
    for (const Variable variable : grammar.variables()) {
        if (grammar.rules_of(variable).size() < 2) {
            continue;
        }
        TerminalSet filled;
        TerminalSet filled_twice;
        for (const RuleId rule : grammar.rules_of(variable)) {
            TerminalSet columns =
                sets.nullable().contains_all(grammar.body(rule)) ? sets.follow(variable) : TerminalSet();
            for (const Symbol symbol : leading_symbols(grammar.body(rule), sets.nullable())) {
                if (symbol.is_terminal()) {
                    columns.insert(symbol.index());
                } else if (counts.add(symbol.index(), rule) <= 2) {
                    // Once a variable leads two of these rules, all its FIRST is in conflict already.
                    columns.insert_all(sets.first(symbol.index()));
                }
            }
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
