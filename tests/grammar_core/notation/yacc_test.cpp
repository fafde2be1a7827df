#include "grammar_core/edit/rewrite.hpp"
#include "grammar_core/notation/yacc/yacc.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/grammars.hpp"

namespace cfg::test {
namespace {

std::string imported(std::string_view text) { return show(import_yacc(text).grammar); }

/// `line:column subject`, from 1, if the import fails with that fault.
std::string yacc_failure(std::string_view text, YaccFault fault) {
    try {
        import_yacc(text);
    } catch (const YaccError& error) {
        CHECK(error.fault == fault);
        return std::to_string(error.position.line + 1) + ":" + std::to_string(error.position.column + 1) + " " +
               error.what();
    }
    return "no error";
}

constexpr std::string_view calculator = R"yacc(/* A calculator. %% is no separator here. */
%{
#include <stdio.h>
static const char *end = "%}"; // nor is %} an end
%}
%define api.value.type {struct { int a; }}
%define parse.error detailed
%name-prefix="calc_"
%code requires { enum { brace = '}' }; }
%union value { int number; char *name; }
%token <std::pair<int, decltype(p->x)>> NUM 258 _("number") PLUS "+"
%token LET, IN;
%type <number> exp
%destructor { free($$); } <name> <*>
%left "+" '-'
%precedence NEG
%start input
%%
line: '\n' | exp[value] '\n' { printf("}%d\n", $value); /* } */ } | error '\n'
input: %empty | input line ;
exp[result]
  : "number"
  | exp "+" exp { if (1'000) { $$ = '{'; } // }
                }
  | exp PLUS PLUS
  | '-' exp %prec NEG { $$ = -$2; }
  | LET <number>{ push(); }[saved] exp IN { a(); } { b(); } exp
  ;
%%
int main() { return ' ; }
)yacc";

TEST_CASE("a Bison file gives its rules, and a count of the rest") {
    const YaccImport result = import_yacc(calculator);
    const Grammar& grammar = result.grammar;
    CHECK(grammar.variable_name(grammar.start()) == "input");
    CHECK(same_rules(grammar, read(R"(input → ε | input line
                                      line → '\n' | exp '\n' | 'error' '\n'
                                      exp → 'NUM' | exp 'PLUS' exp | exp 'PLUS' 'PLUS' | '-' exp | 'LET' exp 'IN' exp)")
                                  .grammar));
    CHECK(result.actions == 3);
    CHECK(result.mid_rule_actions == 3);
    CHECK(result.disambiguations == 1);
    CHECK(result.precedence_levels == std::vector<std::string>{"%left PLUS '-'", "%precedence NEG"});
    CHECK(result.uses_error_token);
    CHECK(result.undeclared.empty());
}

TEST_CASE("the rarer forms of Yacc rules are read") {
    CHECK(imported("%%\ns: 'a'; | 'b';; t.u-v: s = { old(); }") == "s→a|b; t.u-v→s");
    CHECK(imported("%%\ns: \"late\" t;\n%token T \"late\";\nt: /* nothing */") == "s→T t; t→ε");
    CHECK(imported("#line 1 \"x.y\"\r\n%%\r\ns: 'a' { \"\\\r\n}\" }\r\n | 'b' // c\r| 'c'") == "s→a|b|c");

    const YaccImport glr =
        import_yacc("%start s t\n%nterm u\n%%\ns: %?{ old } X %dprec 1 %merge <m> %expect 2 | X; t: u");
    CHECK(show(glr.grammar) == "s→X; t→u; u→");
    CHECK(glr.predicates == 1);
    CHECK(glr.disambiguations == 2);
    CHECK(glr.repeated_rules == 1);
    CHECK(glr.other_starts == std::vector<std::string>{"t"});
    CHECK(glr.undeclared == std::vector<std::string>{"X"});
}

TEST_CASE("different Yacc tokens stay different, and spellings of one token become one") {
    CHECK(imported("%token a\n%%\ns: 'a' \"a\" a \"\"") == "s→'a' \"a\" a \"\"");
    CHECK(imported(R"(%% s: 'A' '\x41' '\101' '\u0041' '\12' '\n' '\'' '\\' '\1')") == R"(s→A A A A \n \n ' \ \x01)");
}

TEST_CASE("a Yacc error has its place") {
    CHECK(yacc_failure("s: 'a';", YaccFault::no_rules) == "1:1 ");
    CHECK(yacc_failure("%token A\n%%\n%%\ns: A;", YaccFault::no_rules) == "2:1 ");
    CHECK(yacc_failure("%%\ns: 'a' { { }\n;", YaccFault::unclosed) == "2:8 {");
    CHECK(yacc_failure("%%\r\n\r\ns: \"a\n\";", YaccFault::unclosed) == "3:4 \"");
    CHECK(yacc_failure("%{\n%%\ns: ;", YaccFault::unclosed) == "1:1 %{");
    CHECK(yacc_failure("%%\ns: /* a", YaccFault::unclosed) == "2:4 /*");
    CHECK(yacc_failure("%%\ns: a+ ;", YaccFault::unexpected) == "2:5 +");
    CHECK(yacc_failure("%%\ns: a;\nt b;", YaccFault::unexpected) == "3:1 t");
    CHECK(yacc_failure("%token A\ns: A;\n%%\nt: s", YaccFault::unexpected) == "2:1 s");
    CHECK(yacc_failure("%%\ns: a %perc b c | d;", YaccFault::unexpected) == "2:6 %perc");
    CHECK(yacc_failure("%%\ns: a %perc b c;", YaccFault::unexpected) == "2:6 %perc");
    CHECK(yacc_failure("%%\ns: 'ab';", YaccFault::bad_character) == "2:4 'ab'");
    CHECK(yacc_failure("%%\ns: '\\q';", YaccFault::bad_character) == "2:4 '\\q'");
    CHECK(yacc_failure("%%\ns: a %prec ;", YaccFault::missing_argument) == "2:6 %prec");
    CHECK(yacc_failure("%token s\n%%\ns: ;", YaccFault::rule_for_token) == "3:1 s");
    CHECK(yacc_failure("%start t\n%%\ns: ;", YaccFault::start_without_rule) == "1:8 t");
}

TEST_CASE("a random grammar comes back from under actions and comments") {
    const std::vector<std::string> noise = {
        " ",     "\n", " /* x: | ; */ ", " // ' {\n", " { f('}'); } ", " { {\"{\"} }", " %prec '+' ", " <int>{ }[n] ",
        "\r\n\t"};
    for (std::uint32_t seed = 0; seed < 1000; ++seed) {
        const Grammar grammar = random_grammar(seed);
        if (grammar.rules_of(grammar.start()).empty()) {
            continue;
        }
        Random random(seed);
        std::string text = "%start " + grammar.variable_name(grammar.start()) + "\n";
        for (const std::string& name : grammar.variable_names()) {
            text += "%nterm " + name + "\n";
        }
        text += "%%\n";
        for (const RuleId rule : grammar.rules()) {
            const bool continues = rule > 0 && grammar.head(rule - 1) == grammar.head(rule) && random.one_in(2);
            text += continues ? "|" : grammar.variable_name(grammar.head(rule)) + " :";
            for (const Symbol symbol : grammar.body(rule)) {
                text += random.pick(noise);
                text += symbol.is_variable() ? grammar.name(symbol) : "'" + grammar.name(symbol) + "'";
            }
            text += random.pick(noise) + (random.one_in(2) ? ";" : "");
        }
        INFO(text);
        REQUIRE(same_rules(import_yacc(text).grammar, grammar));
    }
}

TEST_CASE("a damaged Bison file gives an error or a grammar that can be written") {
    Random random(1);
    std::uint32_t grammars = 0;
    for (std::uint32_t round = 0; round < 2000; ++round) {
        std::string text(calculator);
        text.replace(random.below(text.size()), random.below(6),
                     text.substr(random.below(text.size()), random.below(4)));
        INFO(text);
        try {
            const Grammar grammar = import_yacc(text).grammar;
            REQUIRE(same_rules(print(grammar).grammar, grammar));
            ++grammars;
        } catch (const YaccError& error) {
            REQUIRE(error.position.line < Source(text).lines().size());
        }
    }
    CHECK(grammars > 500);
}

} // namespace
} // namespace cfg::test
