#include "tests/support/dialects.hpp"

namespace cfg::test {
namespace {

using Texts = std::vector<std::string>;

enum class Naming : std::uint8_t { letters, words, angles, quotes };

Grammar sensible_grammar(Random& random, Naming naming) {
    const Texts variables =
        naming == Naming::letters ? Texts{"S", "A", "B", "T'"} : Texts{"Prog", "Items", "Term", "Rest"};
    const Texts terminals = naming == Naming::letters ? Texts{"a", "b", "c"} : Texts{"while", "id", "print", "="};
    const std::uint32_t count = 2 + random.below(3);
    GrammarBuilder builder;
    for (const Variable variable : Indices(0, count)) {
        builder.variable(variables[variable]);
    }
    const auto terminal = [&] { return Symbol::terminal(builder.terminal(random.pick(terminals))); };
    for (const Variable variable : Indices(0, count)) {
        builder.add_rule(variable,
                         Body{terminal(), variable + 1 < count ? Symbol::variable(variable + 1) : terminal()});
        for (std::uint32_t more = random.below(3); more > 0; --more) {
            Body body = {terminal(), Symbol::variable(random.below(count))};
            body.resize(body.size() + random.below(2), terminal());
            builder.add_rule(variable, body);
        }
        if (random.one_in(3)) {
            builder.add_rule(variable, Body{terminal(), Symbol::variable(variable)});
            builder.add_rule(variable, {});
        }
    }
    return std::move(builder).build(0);
}

class Typist {
public:
    Typist(Random& random, Naming naming, const Grammar& grammar)
        : random_(random), naming_(naming), grammar_(grammar) {}

    std::string type() {
        const std::string arrow = seldom("->", {"→", "::=", ":", "=", "=>", "⇒", ">", "::"});
        const std::string bar = seldom(" | ", {"|", "\n    | ", " |\n    ", " / ", " │ ", "head again"});
        const std::string epsilon =
            seldom("ε", {"eps", "lambda", "#", "$", "e", "&", "@", "vide", "<empty>", "/* empty */", "∈"});
        const std::string ending = seldom("", {" ;", "."});
        const std::string label = seldom("", {"1. ", "(2) ", "- "});
        const std::string comment = seldom(
            "", {"// a note\n", "/* a note */\n", "(* a note *)\n", "{- a note -}\n", "-- a note\n", "; a note\n"});
        std::string text = header();
        for (const Variable variable : grammar_.variables()) {
            std::string opening = label;
            opening.append(name(Symbol::variable(variable))).append(" " + arrow + " ");
            text += comment + opening;
            for (const RuleId rule : grammar_.rules_of(variable)) {
                if (rule != grammar_.rules_of(variable).front()) {
                    text += bar == "head again" ? std::string(ending).append("\n").append(opening) : bar;
                }
                text += grammar_.body(rule).empty() ? epsilon : form(grammar_.body(rule));
            }
            text += ending + "\n";
        }
        return text;
    }

private:
    std::string seldom(const std::string& usual, const Texts& others) {
        return random_.one_in(3) ? random_.pick(others) : usual;
    }

    std::string name(Symbol symbol) const {
        const std::string& bare = grammar_.name(symbol);
        if (symbol.is_variable()) {
            return naming_ == Naming::angles ? "<" + bare + ">" : bare;
        }
        return naming_ == Naming::quotes ? "\"" + bare + "\"" : bare;
    }

    std::string form(BodyView body) const {
        std::string text;
        for (const Symbol symbol : body) {
            text += (text.empty() || naming_ == Naming::letters ? "" : " ") + name(symbol);
        }
        return text;
    }

    std::string header() {
        std::string variables;
        std::string terminals;
        for (const Variable variable : grammar_.variables()) {
            variables += (variables.empty() ? "" : ", ") + name(Symbol::variable(variable));
        }
        for (const Terminal terminal : grammar_.terminals()) {
            terminals += (terminals.empty() ? "" : ", ") + name(Symbol::terminal(terminal));
        }
        const std::string start = name(Symbol::variable(0));
        return seldom("", {"Grammar number two\n==========\n", start + "\n", "4\n",
                           variables + "\n" + terminals + "\n" + start + "\n",
                           "Variables: " + variables + "\nTerminals: " + terminals + "\nProductions:\n"});
    }

    Random& random_;
    Naming naming_;
    const Grammar& grammar_;
};

} // namespace

TypedGrammar typed_in_random_dialect(std::uint32_t seed) {
    Random random(seed);
    const auto naming = static_cast<Naming>(random.below(4));
    TypedGrammar typed{sensible_grammar(random, naming), ""};
    typed.text = Typist(random, naming, typed.grammar).type();
    return typed;
}

} // namespace cfg::test
