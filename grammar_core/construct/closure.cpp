#include "grammar_core/construct/closure.hpp"

#include "grammar_core/construct/names.hpp"
#include "grammar_core/transform/fresh_names.hpp"

#include <algorithm>

namespace cfg {
namespace {

/// Copies grammars side by side, under a new start.
class Assembly {
public:
    Assembly(const Grammar& first, const Grammar& second, const NameTable* reserved)
        : first_(first), second_(second), others_(names_of(second, reserved)), fresh_(first, &others_) {
        const bool is_free =
            !others_.contains("S") && !first.variable_names().contains("S") && !first.terminal_names().contains("S");
        taken_.add(is_free ? "S" : fresh_.primed("S"));
        builder_.variable(taken_[0]);
    }

    /// Returns the copy's start.
    Symbol copy(const Grammar& grammar) {
        std::vector<Variable> renamed;
        for (const std::string& name : grammar.variable_names()) {
            const bool clashes = taken_.contains(name) || first_.terminal_names().contains(name) ||
                                 second_.terminal_names().contains(name);
            renamed.push_back(builder_.variable(taken_[taken_.add(clashes ? fresh_.numbered(name) : name)]));
        }
        for (const RuleId rule : grammar.rules()) {
            Body body;
            for (const Symbol symbol : grammar.body(rule)) {
                body.push_back(symbol.is_variable() ? Symbol::variable(renamed[symbol.index()])
                                                    : builder_.import(grammar, symbol));
            }
            builder_.add_rule(renamed[grammar.head(rule)], body);
        }
        return Symbol::variable(renamed[grammar.start()]);
    }

    Grammar finish(const std::vector<Body>& start_bodies) && {
        for (const Body& body : start_bodies) {
            builder_.add_rule(0, body);
        }
        return std::move(builder_).build(0);
    }

private:
    static NameTable names_of(const Grammar& grammar, const NameTable* reserved) {
        NameTable names = reserved == nullptr ? NameTable() : *reserved;
        for (const NameTable* table : {&grammar.variable_names(), &grammar.terminal_names()}) {
            for (const std::string& name : *table) {
                names.add(name);
            }
        }
        return names;
    }

    const Grammar& first_;
    const Grammar& second_;
    NameTable others_;
    FreshNames fresh_;
    NameTable taken_;
    GrammarBuilder builder_;
};

} // namespace

Grammar union_of(const Grammar& left, const Grammar& right) {
    Assembly assembly(left, right, nullptr);
    const Symbol first = assembly.copy(left);
    const Symbol second = assembly.copy(right);
    return std::move(assembly).finish({{first}, {second}});
}

Grammar concatenation_of(const Grammar& left, const Grammar& right) {
    Assembly assembly(left, right, nullptr);
    const Symbol first = assembly.copy(left);
    const Symbol second = assembly.copy(right);
    return std::move(assembly).finish({Body{first, second}});
}

Grammar star_of(const Grammar& grammar, const NameTable* reserved) {
    Assembly assembly(grammar, grammar, reserved);
    const Symbol once = assembly.copy(grammar);
    return std::move(assembly).finish({Body{once, Symbol::variable(0)}, Body{}});
}

Grammar mirror_of(const Grammar& grammar) {
    GrammarBuilder builder = builder_with_names_of(grammar);
    for (const RuleId rule : grammar.rules()) {
        builder.add_rule(grammar.head(rule), Body(grammar.body(rule).rbegin(), grammar.body(rule).rend()));
    }
    return std::move(builder).build(grammar.start());
}

} // namespace cfg
