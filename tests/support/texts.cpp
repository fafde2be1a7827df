#include "tests/support/texts.hpp"

namespace cfg::test {

std::string as_read(const Reading& reading) {
    std::string text;
    for (const RuleId rule : reading.grammar.rules()) {
        const Variable head = reading.grammar.head(rule);
        const bool is_first = rule == reading.grammar.rules_of(head).front();
        text += is_first ? (rule == 0 ? "" : "; ") + reading.grammar.variable_name(head) + "→" : "|";
        std::string body;
        for (const Symbol symbol : reading.grammar.body(rule)) {
            const std::string& name = reading.grammar.name(symbol);
            body += (body.empty() ? "" : " ") + (symbol.is_variable() ? "<" + name + ">" : name);
        }
        text += body.empty() ? "ε" : body;
    }
    return text;
}

std::string random_scraps(Random& random, std::uint32_t at_most) {
    static const std::vector<std::string> scraps = {"\nS -> ",
                                                    "\nA → ",
                                                    "\nExpr ::= ",
                                                    "\nB: ",
                                                    "\n<x y> -> ",
                                                    "\nS &\\to ",
                                                    "\n  | ",
                                                    "\n",
                                                    "\r\n",
                                                    "\r",
                                                    " | ",
                                                    " | ",
                                                    "|",
                                                    " ",
                                                    " ",
                                                    " ",
                                                    "S",
                                                    "A",
                                                    "B",
                                                    "S",
                                                    "A",
                                                    "Expr",
                                                    "a",
                                                    "b",
                                                    "a",
                                                    "b",
                                                    "id",
                                                    "ε",
                                                    "λ",
                                                    "'",
                                                    "\"",
                                                    "'a'",
                                                    "''",
                                                    "#",
                                                    "//",
                                                    ";",
                                                    "(",
                                                    ")",
                                                    "[",
                                                    "]",
                                                    "{",
                                                    "}",
                                                    "*",
                                                    ",",
                                                    ".",
                                                    "<",
                                                    ">",
                                                    "<x y>",
                                                    "-",
                                                    "=",
                                                    "_1",
                                                    "₁",
                                                    "é",
                                                    "\xCC\x81",
                                                    "𝑎",
                                                    "\\",
                                                    "\\mid ",
                                                    "&",
                                                    "%",
                                                    "\n%start ",
                                                    "\n%epsilon ",
                                                    "\n%terminals ",
                                                    "\n%symbols words\n",
                                                    "\n%allow cycle\n",
                                                    "\nV = {S, A}\n",
                                                    "\nG = (V, T, R, A)\n",
                                                    "[0.5]",
                                                    "?",
                                                    "+",
                                                    ")*",
                                                    "[a-c]",
                                                    "..",
                                                    "\nS = ",
                                                    "\n1. S -> ",
                                                    "/* note */",
                                                    "\n   ",
                                                    "||",
                                                    ", A -> ",
                                                    "\n%ebnf\n",
                                                    "e",
                                                    "\t"};
    std::string text;
    for (std::uint32_t count = random.below(at_most + 1); count > 0; --count) {
        text += random.pick(scraps);
    }
    return text;
}

Grammar awkward_grammar(std::uint32_t seed) {
    static const std::vector<std::string> variables = {"S",    "A",    "B",         "A1",      "S'", "X_a", "AB",
                                                       "Expr", "expr", "item list", "a",       "É",  "Z₁",  "R",
                                                       "V",    "id",   "eps",       "if-stmt", "1"};
    static const std::vector<std::string> terminals = {
        "a", "b", "1", "i", "d",  "id", "go", "A",  "S", "Expr", "NUM", "(",   ")",   "[",     "{",
        "|", "#", ";", "/", "//", "<",  ">",  "->", ":", "'",    "\"",  "'\"", "\\",  "\\'",   "ε",
        "λ", "e", "p", "s", "&",  "$",  "%",  "_",  "*", ",",    "a b", " ",   "<S>", "[0.5]", "%empty"};
    const Grammar plain = random_grammar(seed, {.terminals = 4});
    Random random(seed + 1);
    // Half of the grammars keep to the mild names at the front of the lists.
    const std::size_t bound = random.one_in(2) ? 7 : 100;
    GrammarBuilder builder;
    for (Variable next = 0; next < plain.variables().size();) {
        next += builder.variable(variables[random.below(std::min(bound, variables.size()))]) == next ? 1U : 0U;
    }
    for (Terminal next = 0; next < plain.terminals().size();) {
        next += builder.terminal(terminals[random.below(std::min(bound, terminals.size()))]) == next ? 1U : 0U;
    }
    for (const RuleId rule : plain.rules()) {
        builder.add_rule(plain.head(rule), plain.body(rule));
    }
    return std::move(builder).build(0);
}

} // namespace cfg::test
