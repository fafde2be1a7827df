#include "grammar_core/parsing/sentential_forms.hpp"

#include "grammar_core/parsing/earley.hpp"

#include <algorithm>

namespace cfg {
namespace {

/// The grammar whose words are the forms that `from` derives. Its terminals are the original ones,
/// then one for each variable. Its variables are the original ones, then a new start.
struct FormGrammar {
    FormGrammar(const Grammar& original, BodyView from, FormSymbols symbols)
        : first_barred(original.terminals().size()) {
        GrammarBuilder builder;
        // The digits keep names of different kinds apart.
        for (const std::string& name : original.terminal_names()) {
            builder.terminal("1" + name);
        }
        for (const std::string& name : original.variable_names()) {
            builder.variable("0" + name);
            builder.terminal("0" + name);
        }
        const auto is_allowed = [&](Symbol symbol) { return symbols == FormSymbols::all || symbol.is_variable(); };
        for (const Variable variable : original.variables()) {
            for (const RuleId rule : original.rules_of(variable)) {
                if (std::all_of(original.body(rule).begin(), original.body(rule).end(), is_allowed)) {
                    builder.add_rule(variable, original.body(rule));
                    original_rule.push_back(rule);
                }
            }
            builder.add_rule(variable, Body{Symbol::terminal(first_barred + variable)});
            original_rule.push_back(none);
        }
        const Variable start = builder.variable("start");
        builder.add_rule(start, from);
        original_rule.push_back(none);
        grammar = std::move(builder).build(start);
    }

    Terminal letter(Symbol symbol) const { return symbol.index() + (symbol.is_variable() ? first_barred : 0); }
    Symbol symbol(Terminal terminal) const {
        return terminal < first_barred ? Symbol::terminal(terminal) : Symbol::variable(terminal - first_barred);
    }

    Terminal first_barred;
    Grammar grammar;
    std::vector<RuleId> original_rule;
};

} // namespace

std::optional<Derivation> derives(const Grammar& grammar, BodyView from, BodyView to, Budget& budget) {
    const FormGrammar forms(grammar, from, FormSymbols::all);
    Word word;
    for (const Symbol symbol : to) {
        word.push_back(forms.letter(symbol));
    }
    const Parse parse = EarleyParser(forms.grammar).parse(word, budget);
    if (parse.rejection) {
        return std::nullopt;
    }
    Derivation steps;
    for (const DerivationStep step : leftmost_derivation(forms.grammar, parse.forest.smallest_tree(budget))) {
        if (forms.original_rule[step.rule] != none) {
            steps.push_back({step.position, forms.original_rule[step.rule]});
        }
    }
    return steps;
}

std::vector<Body> sentential_forms(const Grammar& grammar, const WordLimits& limits, Budget& budget,
                                   FormSymbols symbols) {
    const FormGrammar forms(grammar, Body{Symbol::variable(grammar.start())}, symbols);
    std::vector<Body> found;
    for (Word& word : first_words(forms.grammar, forms.grammar.start(), limits, budget)) {
        budget.spend();
        Body& form = found.emplace_back();
        for (const Terminal terminal : std::exchange(word, {})) {
            form.push_back(forms.symbol(terminal));
        }
    }
    return found;
}

} // namespace cfg
