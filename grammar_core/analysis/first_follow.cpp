#include "grammar_core/analysis/first_follow.hpp"

namespace cfg {
namespace {

// For A → αXβ with α nullable, FIRST(A) ⊇ FIRST(X), where FIRST(t) = {t}.
Inclusions first_inclusions(const Grammar& grammar, const VariableSet& nullable) {
    Inclusions first(grammar.variables().size());
    for (const RuleId rule : grammar.rules()) {
        for (const Symbol symbol : leading_symbols(grammar.body(rule), nullable)) {
            if (symbol.is_terminal()) {
                first.require(grammar.head(rule), symbol.index());
            } else {
                first.require_superset(grammar.head(rule), symbol.index());
            }
        }
    }
    return first;
}

// For A → αBβ, FOLLOW(B) ⊇ FIRST(β), and FOLLOW(B) ⊇ FOLLOW(A) if β is nullable.
// Only reachable rules count, since the definition starts from S.
Inclusions follow_inclusions(const Grammar& grammar, const VariableSet& nullable, const SetSolution& first) {
    Inclusions follow(grammar.variables().size());
    follow.require(grammar.start(), end_of_input);
    const VariableSet reachable = reachable_variables(grammar);
    const TerminalSet nothing;
    TerminalSet first_of_rest;
    for (const RuleId rule : grammar.rules()) {
        if (!reachable.contains(grammar.head(rule))) {
            continue;
        }
        // From right to left, so that FIRST(β) is built once for the whole rule.
        const BodyView body = grammar.body(rule);
        first_of_rest = nothing;
        bool rest_is_nullable = true;
        for (auto symbol = body.rbegin(); symbol != body.rend(); ++symbol) {
            if (symbol->is_variable()) {
                follow.require(symbol->index(), first_of_rest);
                if (rest_is_nullable) {
                    follow.require_superset(symbol->index(), grammar.head(rule));
                }
            }
            if (std::next(symbol) == body.rend()) {
                break; // nothing stands before the first symbol
            }
            if (!nullable.contains(*symbol)) {
                first_of_rest = nothing;
                rest_is_nullable = false;
            }
            if (symbol->is_variable()) {
                first_of_rest.insert_all(first[symbol->index()]);
            } else {
                first_of_rest.insert(symbol->index());
            }
        }
    }
    return follow;
}

} // namespace

FirstFollow::FirstFollow(const Grammar& grammar, FirstFollowRounds* rounds)
    : nullable_(nullable_variables(grammar)),
      first_(first_inclusions(grammar, nullable_).solve(rounds != nullptr ? &rounds->first : nullptr)),
      follow_(follow_inclusions(grammar, nullable_, first_).solve(rounds != nullptr ? &rounds->follow : nullptr)) {}

TerminalSet FirstFollow::first(BodyView body) const {
    TerminalSet result;
    for (const Symbol symbol : leading_symbols(body, nullable_)) {
        if (symbol.is_terminal()) {
            result.insert(symbol.index());
        } else {
            result.insert_all(first(symbol.index()));
        }
    }
    return result;
}

} // namespace cfg
