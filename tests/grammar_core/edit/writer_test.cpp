#include "grammar_core/edit/format.hpp"
#include "grammar_core/edit/rename.hpp"
#include "grammar_core/edit/rewrite.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/texts.hpp"

namespace cfg::test {
namespace {

Style random_style(Random& random) {
    Style style = style_of(read(random.pick(std::vector<std::string>{
        "S → aSb | ε", "S->aSb|lambda", "S : a S\nS : b", "<a b> ::= x <a b>\n    | \"\"", "s:\n  'a' s\n| %empty\n;",
        R"(S &\to aSb \mid \varepsilon \\)", "Expr -> go Expr | eps\nX    -> y", "S --> \"a\" S"})));
    style.typed_terminals.clear();
    return style;
}

std::string rewritten(std::string_view text, std::string_view grammar) {
    return rewrite(read(text), grammar_of(grammar)).source.text();
}

std::string renamed(std::string_view text, std::string_view from, std::string_view to) {
    const Reading reading = read(text);
    const Variable variable = reading.grammar.variable_names().find(from);
    const auto result = rename_symbol(reading,
                                      variable != none ? Symbol::variable(variable)
                                                       : Symbol::terminal(reading.grammar.terminal_names().find(from)),
                                      to);
    return std::holds_alternative<std::string>(result) ? std::get<std::string>(result) : "refused";
}

std::vector<std::string> comments_of(const Source& source) {
    std::vector<std::string> comments;
    for (const std::uint32_t number : source.lines()) {
        const Line& line = source.line(number);
        if (line.comment < line.text.size()) {
            comments.push_back(line.text.substr(line.comment));
        }
    }
    return comments;
}

} // namespace

TEST_CASE("any grammar printed in any style reads back unchanged") {
    for (std::uint32_t seed = 0; seed < 3000; ++seed) {
        Random random(seed);
        const Grammar grammar = awkward_grammar(seed);
        INFO(show(grammar));
        const std::string text = (seed % 8 == 0 ? print(grammar) : print(grammar, random_style(random))).source.text();
        INFO(text);
        REQUIRE(read(text).problems.empty());
        REQUIRE(same_rules(read(text).grammar, grammar));
    }
}

TEST_CASE("any grammar written over any file reads back, and no comment is lost") {
    std::size_t tried = 0;
    for (std::uint32_t seed = 0; seed < 12000; ++seed) {
        Random random(seed);
        const Reading before = read("\nS -> " + random_scraps(random, 20));
        if (!before.is_complete()) {
            continue;
        }
        ++tried;
        const Grammar grammar = random.one_in(2) ? awkward_grammar(seed) : random_grammar(seed);
        INFO(before.source.text() << "\nwith " << show(grammar));
        const std::string after = rewrite(before, grammar).source.text();
        INFO(after);
        REQUIRE(same_rules(read(after).grammar, grammar));
        for (const std::string& comment : comments_of(before.source)) {
            REQUIRE(after.find(comment) != std::string::npos);
        }
    }
    CHECK(tried > 2000);
}

TEST_CASE("a rewrite keeps the author's text and habits") {
    CHECK(rewritten("# top\r\nS->a  S|B // why\r\n\r\nB->b\r\n%allow cycle", "S→aS|b|ε") ==
          "# top\r\nS->a  S|b|ε // why\r\n\r\n%allow cycle");
    CHECK(rewritten("S → aS\nS → b\nT → c\n", "S'→S; S→aS|a|b; T→c") == "S' → S\nS → aS\nS → a\nS → b\nT → c\n");
    CHECK(rewritten("s:\n    'a' s // more\n  | 'b' // gone\n  ;\n", "s→a s|a") ==
          "// gone\ns:\n    'a' s // more\n  | 'a'\n  ;\n");
    CHECK(rewritten("V = {S}\n%start S\nS → a\n", "T→S; S→a") == "V = {T, S}\n%start T\nT → S\nS → a\n");
    CHECK(rewritten("S &\\to aS \\mid b \\\\\n", "S→X_ab S|ε; X_ab→a") ==
          "S &\\to X_{ab} S \\mid \\varepsilon \\\\\nX_{ab} &\\to a \\\\\n");
    CHECK(rewritten("Expr -> x Y\nY    -> y\n", "Expr→x Y; Y→Z; Z→y") == "Expr -> x Y\nY    -> Z\nZ    -> y\n");
    CHECK(rewritten("S → Sa // never ends\n", "S→") == "%start S\n// never ends\n");
}

TEST_CASE("new text does not capture or fuse symbols") {
    CHECK(rewritten("S → iAd | x\nA → ε\n", "S→i d|x") == "S → i d | x\n");
    CHECK(rewritten("Start → go Opt\nOpt → ε\n", "Start→go ") == "Start → go\n");
    CHECK(rewritten("S → go Opt\nOpt → ε\n", "S→go ") == "%symbols words\nS → go\n");
    CHECK(rewritten("S → A1\nA → a\n", "S→A 1|A1; A→a; A1→b") == "S → A 1 | A1\nA → a\nA1 → b\n");
}

TEST_CASE("formatting aligns arrows and changes only white space") {
    CHECK(format(read("  S->aSb|T   // base  \nTerm ->  x   y\n|z\n\n\nU->u")) ==
          "S    -> aSb | T  // base\nTerm -> x y\n      | z\n\n\nU -> u\n");
    CHECK(format(read("list :\n item\n      | list 'x'\n;\nitem:  'y';\n")) ==
          "list:\n    item\n  | list 'x'\n  ;\nitem : 'y';\n");
    for (std::uint32_t seed = 0; seed < 4000; ++seed) {
        Random random(seed);
        const Reading before = read(random_scraps(random, 30));
        INFO(before.source.text());
        const std::string once = format(before);
        const auto visible = [](std::string text) {
            std::erase_if(text, [](char c) { return c == ' ' || c == '\t' || c == '\n' || c == '\r'; });
            return text;
        };
        REQUIRE(visible(once) == visible(before.source.text()));
        REQUIRE(read(once).grammar == before.grammar);
        REQUIRE(format(read(once)) == once);
    }
}

TEST_CASE("a rename adds what it takes to keep the grammar") {
    CHECK(renamed("%start S\nS → aSb | ε", "S", "T") == "%start T\nT → aTb | ε");
    CHECK(renamed("S → aSb | ab", "S", "Mot") == "%symbols letters\nMot → a Mot b | ab");
    CHECK(renamed("S → A1 | B\nA → a\nB → b", "B", "A1") == "S → A 1 | A1\nA → a\nA1 → b");
    CHECK(renamed("S → aS | b", "S", "my list") == "<my list> → a<my list> | b");
    CHECK(renamed("S → aS | b", "a", "|") == "S → '|'S | b");
    CHECK(renamed("S → aT\nT → b", "T", "S") == "refused");
    CHECK(renamed("S → aT\nT → b", "T", "a") == "refused");
    CHECK(renamed("S → aT\nT → b", "T", "ε") == "refused");
    CHECK(renamed("S → aT\nT → b\nT 'x", "T", "U") == "refused");
}

TEST_CASE("a rename never changes the grammar") {
    std::size_t done = 0;
    for (std::uint32_t seed = 0; seed < 1500; ++seed) {
        Random random(seed);
        const Reading before = print(awkward_grammar(seed), random_style(random));
        if (before.occurrences.empty()) {
            continue;
        }
        const Symbol symbol = random.pick(before.occurrences).symbol;
        const std::string name =
            random.pick(std::vector<std::string>{"A1", "ab", "Expr", "x y", "d", "B'", "NUM", "+", "#"});
        INFO(before.source.text() << before.grammar.name(symbol) << " to " << name);
        if (const auto result = rename_symbol(before, symbol, name); std::holds_alternative<std::string>(result)) {
            ++done;
            const Grammar after = read(std::get<std::string>(result)).grammar;
            REQUIRE(after.rules().size() == before.grammar.rules().size());
            for (const RuleId rule : after.rules()) {
                const BodyView old = before.grammar.body(rule);
                REQUIRE(std::equal(old.begin(), old.end(), after.body(rule).begin(), after.body(rule).end(),
                                   [&](Symbol a, Symbol b) {
                                       return a.is_variable() == b.is_variable() &&
                                              after.name(b) == (a == symbol ? name : before.grammar.name(a));
                                   }));
            }
        }
    }
    CHECK(done > 800);
}

} // namespace cfg::test
