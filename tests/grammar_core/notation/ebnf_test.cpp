#include "grammar_core/edit/format.hpp"
#include "grammar_core/edit/rename.hpp"
#include "grammar_core/edit/rewrite.hpp"
#include "grammar_core/transform/transformations.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/texts.hpp"

namespace cfg::test {
namespace {

constexpr std::size_t longest_word = 4;
constexpr unsigned most_matches = 2;

/// For each short word, in how many ways an expression matches it.
using Matches = std::map<std::string, unsigned>;

Matches either(Matches a, const Matches& b) {
    for (const auto& [word, count] : b) {
        a[word] = std::min(a[word] + count, most_matches);
    }
    return a;
}

Matches one_then_other(const Matches& a, const Matches& b) {
    Matches both;
    for (const auto& [left, left_count] : a) {
        for (const auto& [right, right_count] : b) {
            if (left.size() + right.size() <= longest_word) {
                both[left + right] = std::min(both[left + right] + left_count * right_count, most_matches);
            }
        }
    }
    return both;
}

Matches any_number_of(const Matches& a) {
    Matches all;
    for (std::size_t round = 0; round < longest_word + 3; ++round) {
        all = either({{"", 1}}, one_then_other(a, all));
    }
    return all;
}

struct TypedExpression {
    std::string text;
    Matches matches;
};

/// Each step builds on earlier ones. The brackets and commas are ISO's, and the postfix signs the W3C's.
TypedExpression random_expression(Random& random, bool is_iso) {
    std::vector<TypedExpression> made = {
        {"'a'", {{"a", 1}}}, {"'b'", {{"b", 1}}}, {"('b'..'c')", {{"b", 1}, {"c", 1}}}};
    for (std::uint32_t steps = 1 + random.below(5); steps > 0; --steps) {
        const TypedExpression x = random.one_in(3) ? random.pick(made) : made.back();
        const TypedExpression y = random.pick(made);
        const std::string link = is_iso ? ", " : " ";
        const std::vector<TypedExpression> choices = {
            {"(" + x.text + link + y.text + ")", one_then_other(x.matches, y.matches)},
            {"(" + x.text + " | 'd'" + link + y.text + ")", either(x.matches, one_then_other({{"d", 1}}, y.matches))},
            {is_iso ? "[" + x.text + " ]" : "(" + x.text + "?)", either(x.matches, {{"", 1}})},
            {is_iso ? "{" + x.text + "}" : "(" + x.text + "*)", any_number_of(x.matches)},
            {"((" + x.text + ")+)", one_then_other(x.matches, any_number_of(x.matches))},
            {is_iso ? "(2 * " + x.text + ")" : "(" + x.text + "{2})", one_then_other(x.matches, x.matches)},
        };
        made.push_back(random.pick(choices));
    }
    return made.back();
}

std::string converted(std::string_view text, Transformation transformation) {
    const Reading reading = read(text);
    Budget budget;
    return rewrite(reading, transform(transformation, reading.grammar, {}, budget)).source.text();
}

} // namespace

TEST_CASE("an expression has one tree for each way in which it matches a word") {
    for (std::uint32_t seed = 0; seed < 600; ++seed) {
        Random random(seed);
        const bool is_iso = seed % 2 == 0;
        const TypedExpression expression = random_expression(random, is_iso);
        const Reading reading = read(is_iso ? "s = " + expression.text + " ;" : "s ::= " + expression.text);
        INFO(reading.source.text());
        REQUIRE(reading.problems.empty());
        REQUIRE(reading.guesses.empty());
        REQUIRE(tree_counts(reading.grammar, longest_word, most_matches) == expression.matches);

        const Reading plain = read(expand_operators(reading).source.text());
        INFO(plain.source.text());
        REQUIRE_FALSE(plain.has_expressions());
        REQUIRE(same_rules(plain.grammar, reading.grammar));
    }
}

TEST_CASE("the spellings of EBNF are read") {
    const auto [text, expected] = GENERATE(table<std::string, std::string>({
        {"whole number = non zero, [ non zero ] ;\nnon zero = '1' ;",
         "whole number→<non zero> <whole number_opt>; non zero→1; whole number_opt→<non zero>|ε"},
        {"s ::= [a-c] - 'b' | #x41 | [+-]", "s→a|c|A|+|-"},
        {"%ebnf -\ns ::= [a-Z] - [b-zB-Z]", "s→a|A"},
        {R"(s = ("/"|"\"), t ;)"
         "\nt = 'x' ;",
         "s→<s_group> <t>; t→x; s_group→/|\\"},
        {"s ::= ('a' | 'b' | 'c') - ('a' | 'c')", "s→b"},
        {"s : left=t '+' t # Add\n  ;\nt : 'x'{1,2} ;", "s→<t> + <t>; t→x <t_opt>; t_opt→x|ε"},
        {"s = \"a\"-\"c\" .", "s→a|b|c"},
        {"s ::= '(' ( 'a' 'b' ) ')'", "s→( a b )"},
        {"%ebnf\ns -> (s) | a*", "s→( <s> )|<s_list>; s_list→a <s_list>|ε"},
        {"s ::= {'a'}+", "s→<s_list>; s_more→<s_list>|ε; s_list→a <s_more>"},
        {"s ::= ['a' 'b']*", "s→<s_list>; s_list→a b <s_list>|ε"},
        {"%ebnf *\ns -> { a* }", "s→{ <s_list> }; s_list→a <s_list>|ε"},
        {"s ::= s_list 'a'*\ns_list ::= 'b'", "s→<s_list> <s_list2>; s_list→b; s_list2→a <s_list2>|ε"},
    }));
    INFO(text);
    const Reading reading = read(text);
    CHECK(as_read(reading) == expected);
    CHECK(reading.problems.empty());
    CHECK(reading.guesses.empty());
}

TEST_CASE("what is not context-free, or past a limit, gets one problem at its place") {
    using enum ProblemKind;
    const auto [text, kind, place] = GENERATE(table<std::string, ProblemKind, std::string>({
        {"s = t - u, ';' ;\nt = 'a' ;\nu = 'b' ;", exception, "t - u"},
        {"s ::= [^a] - 'b'", exception, "[^a] - 'b'"},
        {"s <- !'a' t '.'\nt <- 'b'", lookahead, "!"},
        {"s ::= 'a' [ 'b'", unmatched_bracket, "["},
        {"s ::= 'a' ( 'b' ]* '.'", unmatched_bracket, "("},
        {"s = 'a', '.' - ;", missing_operand, "-"},
        {"s ::= 'z'..'a'", empty_range, "'z'..'a'"},
        {"s ::= 'a' [#x0-#x10FFFF]", too_many, "[#x0-#x10FFFF]"},
        {"s ::= 'a'{1001}", too_many, "'a'{1001}"},
        {"s ::= (('a'{1000}){1000}){1000}", too_many, "('a'{1000}){1000}"},
        {"s ::= 'a' " + std::string(201, '[') + "'b'" + std::string(201, ']'), too_deep, "["},
    }));
    INFO(text);
    const Reading reading = read(text);
    REQUIRE(reading.problems.size() == 1);
    CHECK(reading.problems[0].kind == kind);
    CHECK(reading.source.text_of(reading.problems[0].range) == place);
}

TEST_CASE("a conversion leaves in EBNF the rules that it does not touch") {
    CHECK(converted("s ::= t ('+' t)* | [0-2]\nt ::= 'x'? | u\nu ::= u 'y'\n", Transformation::reduce) ==
          "s ::= t ('+' t)* | [0-2]\nt ::= 'x'?\n");
    CHECK(converted("s = s, 'a' | t ; (* why *)\nt = { 'b' }, 'c' ; (* kept *)\n", Transformation::left_recursion) ==
          "s = t, s' ; // (* why *)\ns' = 'a', s' | ε ;\nt = { 'b' }, 'c' ; (* kept *)\n");
    CHECK(expand_operators(read("%ebnf\nlist -> x (, x)*\nother -> y\n")).source.text() ==
          "list -> x list_list\nlist_list -> , x list_list | ε\nother -> y\n");
}

TEST_CASE("EBNF is formatted and renamed in place") {
    CHECK(format(read("s='a',{t|'b'};  (* one *)\nlong='c';")) == "s    = 'a',{t | 'b'};  (* one *)\nlong = 'c';\n");
    const Reading reading = read("s ::= t ('+' t)*\nt ::= 'x'+");
    CHECK(std::get<std::string>(rename_symbol(reading, Symbol::variable(1), "term")) ==
          "s ::= term ('+' term)*\nterm ::= 'x'+");
}

} // namespace cfg::test
