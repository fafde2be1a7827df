// Results worked out by hand. properties_test.cpp compares their languages by brute force.
#include "tests/support/catch.hpp"
#include "tests/support/grammars.hpp"
#include "tests/support/transform_checks.hpp"

namespace cfg::test {
namespace {

std::string transformed(Transformation transformation, std::string_view text, Method method = Method::automatic) {
    Budget budget;
    return show(transform(transformation, grammar_of(text), {.method = method}, budget));
}

std::vector<Step> steps_of(Transformation transformation, std::string_view text, Method method = Method::automatic) {
    Budget budget;
    std::vector<Step> steps;
    transform(transformation, grammar_of(text), {.method = method, .steps = &steps}, budget);
    return steps;
}

std::vector<StepKind> kinds_of(const std::vector<Step>& steps) {
    std::vector<StepKind> kinds(steps.size());
    std::transform(steps.begin(), steps.end(), kinds.begin(), [](const Step& step) { return step.kind; });
    kinds.erase(std::unique(kinds.begin(), kinds.end()), kinds.end());
    return kinds;
}

using Rounds = std::vector<Step::Names>;
constexpr std::string_view expressions = "E→E+T|T; T→T*F|F; F→(E)|a";

} // namespace

TEST_CASE("reduction removes non-productive variables, then unreachable ones") {
    const std::vector<Step> steps = steps_of(Transformation::reduce, "S→AB|CA|BD; B→BC|AB; A→a; C→aB|b; D→d");
    REQUIRE(kinds_of(steps) == std::vector{StepKind::remove_non_productive, StepKind::remove_unreachable});
    CHECK(steps[0].rounds == Rounds{{"A", "C", "D"}, {"S"}});
    CHECK(steps[0].removed == Step::Names{"B"});
    CHECK(steps[1].rounds == Rounds{{"S"}, {"A", "C"}});
    CHECK(steps[1].removed == Step::Names{"D"});
    CHECK(show(steps[1].grammar) == "S→C A; A→a; C→b");
}

TEST_CASE("the empty language gives the start alone, and a step that says so") {
    for (const Transformation transformation : all_transformations) {
        CHECK(transformed(transformation, "S→Sa|Sb") == "S→");
        CHECK(kinds_of(steps_of(transformation, "S→Sa|Sb")) == std::vector{StepKind::empty_language});
    }
}

TEST_CASE("elimination of empty rules") {
    const std::vector<Step> steps = steps_of(Transformation::epsilon, "S→ACA; A→aAaD|B|C; B→bB|b; C→cS|ε; D→ε");
    REQUIRE(kinds_of(steps) ==
            std::vector{StepKind::add_start, StepKind::find_nullable, StepKind::remove_epsilon_rules});
    CHECK(steps[0].added == Step::Names{"S'"});
    CHECK(steps[1].rounds == Rounds{{"C", "D"}, {"A"}, {"S"}, {"S'"}});
    CHECK(steps[2].subjects == Step::Names{"D"});
    CHECK(show(steps[2].grammar) == "S'→S|ε; S→A C A|C A|A A|A C|A|C; A→a A a|a a|B|C; B→b B|b; C→c S|c");

    CHECK(transformed(Transformation::epsilon, "S→AaAb|BbBa; A→ε; B→ε") == "S→a b|b a");
    CHECK(transformed(Transformation::epsilon, "S→iAd|x; A→ε") == "S→i d|x");
    CHECK(transformed(Transformation::epsilon, "Start→go Opt; Opt→ε") == "Start→go");
    CHECK(transformed(Transformation::epsilon, "S→SS|ε") == "S→ε");
    CHECK(transformed(Transformation::epsilon, "S→ε|aA; A→b|ε; U→Sc") == "S'→S|ε; S→a A|a; A→b; U→S c|c");
    CHECK(transformed(Transformation::epsilon, "S→ε|aA; A→b|ε; U→c") == "S→ε|a A|a; A→b; U→c");
}

TEST_CASE("elimination of unit rules") {
    const Step step = steps_of(Transformation::unit, expressions).at(0);
    CHECK(step.pairs == decltype(step.pairs){{"E", "T"}, {"E", "F"}, {"T", "F"}});
    CHECK(show(step.grammar) == "E→E + T|T * F|( E )|a; T→T * F|( E )|a; F→( E )|a");
    CHECK(transformed(Transformation::unit, "S→aS|D; D→D|d") == "S→a S|d");
}

TEST_CASE("Chomsky form in the order of Hopcroft and Ullman") {
    const std::vector<Step> steps =
        steps_of(Transformation::chomsky, "S→aSa|aTa|S|T; T→aTa|bTb|ε", Method::hopcroft_ullman);
    CHECK(kinds_of(steps) == std::vector{StepKind::copy_start, StepKind::find_nullable, StepKind::remove_epsilon_rules,
                                         StepKind::remove_unit_rules, StepKind::remove_non_productive,
                                         StepKind::remove_unreachable, StepKind::isolate_terminals,
                                         StepKind::split_long_rules});
    CHECK(show(steps.back().grammar) ==
          "S'→X_a Y1|X_a X_a|X_a Y2|X_b Y3|X_b X_b|ε; S→X_a Y1|X_a X_a|X_a Y2|X_b Y3|X_b X_b; "
          "Y1→S X_a; Y2→T X_a; Y3→T X_b; T→X_a Y2|X_a X_a|X_b Y3|X_b X_b; X_a→a; X_b→b");
}

TEST_CASE("Chomsky form in the order of Sipser") {
    const std::vector<Step> steps = steps_of(
        Transformation::chomsky, "S→ABAC|SS|ε; A→aBa|C|a|ε; B→bAb|CC|b|ε; C→CC|ε; D→ASB|BB|C|abba", Method::sipser);
    REQUIRE(kinds_of(steps) == std::vector{StepKind::remove_epsilon_rule, StepKind::remove_unit_rules_of,
                                           StepKind::remove_non_productive, StepKind::remove_unreachable,
                                           StepKind::copy_start, StepKind::isolate_terminals,
                                           StepKind::split_long_rules});
    CHECK(same_rules(steps[steps.size() - 3].grammar,
                     grammar_of("S'→ABA|AA|BA|AB|SS|aBa|aa|a|bAb|bb|b|ε; S→ABA|AA|BA|AB|SS|aBa|aa|a|bAb|bb|b; "
                                "A→aBa|aa|a; B→bAb|bb|b")));
}

TEST_CASE("a small grammar gets the Chomsky form that one writes by hand") {
    CHECK(transformed(Transformation::chomsky, "S→CSC|aB; C→B|S; B→b|ε") ==
          "S'→C Y1|S C|C S|X_a B|a; S→C Y1|S C|C S|X_a B|a; Y1→S C; C→b|C Y1|S C|C S|X_a B|a; B→b; X_a→a");
    CHECK(transformed(Transformation::chomsky, "S→A+A|AA+A; A→a") ==
          "S→A Y1|A Y2; Y1→X_plus A; Y2→A Y1; A→a; X_plus→+");
}

TEST_CASE("Greibach form") {
    const std::string_view exam = "A_1→A_2 A_3; A_2→A_1 A_2|1; A_3→A_1 A_3|0";
    const std::string_view solution =
        "A_1→1 Z1 A_3|1 A_3; A_2→1 Z1|1; "
        "Z1→1 Z1 A_3 A_3 A_2 Z1|1 A_3 A_3 A_2 Z1|0 A_2 Z1|1 Z1 A_3 A_3 A_2|1 A_3 A_3 A_2|0 A_2; "
        "A_3→1 Z1 A_3 A_3|1 A_3 A_3|0";
    CHECK(transformed(Transformation::greibach, exam, Method::textbook) == solution);
    CHECK(transformed(Transformation::greibach, exam) == solution);
    const Step order = steps_of(Transformation::greibach, exam, Method::textbook).at(2);
    CHECK(order.kind == StepKind::order_variables);
    CHECK(order.subjects == Step::Names{"A_1", "A_2", "A_3"});

    CHECK(transformed(Transformation::greibach2, "S→aSb|ε") == "S'→a S X_b|a X_b|ε; S→a S X_b|a X_b; X_b→b");
    CHECK(transformed(Transformation::greibach, "S→Sa|b; U→ab") == "S→b Z1|b; Z1→a Z1|a; U→a X_b; X_b→b");
}

TEST_CASE("elimination of left recursion") {
    CHECK(transformed(Transformation::left_recursion, expressions) ==
          "E→T E'; E'→+ T E'|ε; T→F T'; T'→* F T'|ε; F→( E )|a");
    CHECK(transformed(Transformation::left_recursion, "S→Aa|b; A→Ac|Sd|ε") == "S→A a|b; A→b d A'|A'; A'→c A'|a d A'|ε");
    CHECK(transformed(Transformation::left_recursion, "S→ASb|c; A→a|ε") == "S→A S b S'|c S'; S'→b S'|ε; A→a");
    CHECK(transformed(Transformation::left_recursion, "S→L#; L→ε|LE; E→s|(L)") == "S→L #; L→E L|ε; E→s|( L )");
    CHECK(transformed(Transformation::left_recursion, "S→aS|D; D→D|d|ε") == "S→a S|D; D→d|ε");
    CHECK(transformed(Transformation::left_recursion, "S→Aa|b; A→Sc", Method::left_corner) ==
          "S→b S_S; S_S→c S_A|ε; S_A→a S_S");
}

TEST_CASE("left factoring takes the longest common prefixes") {
    CHECK(transformed(Transformation::left_factor, "S→abcd|x|abce|ab|ε") == "S→a b S'|x|ε; S'→c S''|ε; S''→d|e");
}

TEST_CASE("a method of another transformation is an error") {
    CHECK_THROWS_AS(transformed(Transformation::epsilon, "S→a", Method::sipser), std::invalid_argument);
}

} // namespace cfg::test
