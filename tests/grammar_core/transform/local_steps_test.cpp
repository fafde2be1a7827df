#include "grammar_core/transform/local_steps.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/grammars.hpp"
#include "tests/support/transform_checks.hpp"

namespace cfg::test {
namespace {

using VariableStep = Grammar (*)(const Grammar&, Variable, const TransformOptions&, Budget&);

std::string on_start(VariableStep step, std::string_view text) {
    Budget budget;
    return show(step(grammar_of(text), 0, {}, budget));
}

std::string made_ll1(std::string_view text) {
    Budget budget;
    return show(try_make_ll1(grammar_of(text), {}, budget));
}

/// Applies steps to one grammar, and compares the languages of all that they give.
class StepChecker {
public:
    explicit StepChecker(const Grammar& source) : source_(source), words_(words_up_to(source, 4)) {}

    /// `step` takes the grammar, the arguments, the options and the budget.
    template <typename Apply, typename... Arguments> Grammar apply(const Apply& step, Arguments... arguments) const {
        Budget budget;
        std::vector<Step> steps;
        Grammar result = step(source_, arguments..., TransformOptions{.steps = &steps}, budget);
        bool is_right = steps.empty() ? same_rules(result, source_) : steps.back().grammar == result;
        for (const Step& recorded : steps) {
            is_right = is_right && words_up_to(recorded.grammar, 4) == words_;
        }
        if (!is_right) {
            FAIL(show(source_) << " became " << show(result));
        }
        return result;
    }

private:
    const Grammar& source_;
    std::set<std::string> words_;
};

bool starts_own_rule(const Grammar& grammar, const std::string& name) {
    const Variable variable = grammar.variable_names().find(name);
    for (const RuleId rule : grammar.rules_of(variable)) {
        if (!grammar.body(rule).empty() && grammar.body(rule).front() == Symbol::variable(variable)) {
            return true;
        }
    }
    return false;
}

void check_steps_on_variable(const StepChecker& checker, const Grammar& grammar, Variable variable) {
    const std::string& name = grammar.variable_name(variable);
    if (can_remove_direct_recursion(grammar, variable)) {
        CHECK_FALSE(starts_own_rule(checker.apply(remove_direct_recursion, variable), name));
        CHECK_FALSE(starts_own_rule(checker.apply(invert_direct_recursion, variable), name));
    }
    if (can_left_factor(grammar, variable)) {
        const Grammar result = checker.apply(left_factor, variable);
        CHECK_FALSE(can_left_factor(result, result.variable_names().find(name)));
    }
    if (can_add_precedence(grammar, variable)) {
        const Grammar result = checker.apply(add_precedence, variable);
        CHECK_FALSE(can_add_precedence(result, result.variable_names().find(name)));
    }
}

void check_steps_on_rule(const StepChecker& checker, const Grammar& grammar, Random& random) {
    const RuleId rule = random.below(grammar.rules().size());
    const std::size_t first = random.below(3);
    const std::size_t last = first + 1 + random.below(2);
    if (can_substitute(grammar, rule, first)) {
        checker.apply(substitute, rule, first);
    }
    if (can_extract(grammar, rule, first, last)) {
        CHECK(checker.apply(extract, rule, first, last).size() == grammar.size() + 2);
    }
}

} // namespace

TEST_CASE("steps at the cursor keep the language of random grammars") {
    for (std::uint32_t seed = 0; seed < 2000; ++seed) {
        const Grammar grammar = random_grammar(seed, {.variables = 3, .terminals = 2});
        const StepChecker checker(grammar);
        Random random(seed + 1);
        check_steps_on_variable(checker, grammar, random.below(grammar.variables().size()));
        if (!grammar.rules().empty()) {
            check_steps_on_rule(checker, grammar, random);
        }
        if (can_add_start(grammar)) {
            CHECK_FALSE(can_add_start(checker.apply(add_start)));
        }
        if (const Grammar result = checker.apply(try_make_ll1); result != grammar) {
            CHECK(keeps_promise(Transformation::left_recursion, result));
            CHECK(keeps_promise(Transformation::left_factor, result));
            CHECK(untidiness(grammar, result).empty());
        }
    }
}

TEST_CASE("levels of precedence keep the language and leave one tree for each word") {
    const std::array<std::string_view, 10> forms{"E+E", "E*E", "E^E", "E=E", "E@E", "~E", "E!", "(E)", "E?E:E", "E[E]"};
    Random random(1);
    for (int round = 0; round < 100; ++round) {
        std::string text = "E→a|E-E";
        for (int count = 0; count < 4; ++count) {
            text.append("|").append(random.pick(forms));
        }
        CAPTURE(text);
        const Grammar grammar = grammar_of(text);
        Budget budget;
        std::map<std::string, unsigned> one_tree_each = tree_counts(grammar, 6, 1);
        CHECK(tree_counts(add_precedence(grammar, 0, {}, budget), 6, 2) == one_tree_each);
    }
}

TEST_CASE("levels of precedence follow convention, or else the written order") {
    CHECK(on_start(add_precedence, "E→E*E|E+E|E-E|(E)|a") == "E→E + E1|E - E1|E1; E1→E1 * E2|E2; E2→( E )|a");
    CHECK(on_start(add_precedence, "E→E^E|-E|E!|a") == "E→- E|E1; E1→E2 ^ E|E2; E2→E2 !|E3; E3→a");
    CHECK(on_start(add_precedence, "E→E==E|E=E|a") == "E→E1 = E|E1; E1→E1 = = E2|E2; E2→a");
    CHECK(on_start(add_precedence, "E→E@E|E#E|1") == "E→E @ E_1|E_1; E_1→E_1 # E2|E2; E2→1");
    CHECK(on_start(add_precedence, "R→RR|R+R|R*|a") == "R→R + R1|R1; R1→R1 R2|R2; R2→R2 *|R3; R3→a");
    CHECK_FALSE(can_add_precedence(grammar_of("E→E+E"), 0));
}

TEST_CASE("binding each else to the nearest if keeps the language") {
    CHECK(on_start(bind_else, "S→iS|iSeS|wS|a") == "S→i S|i M1 e S|w S|a; M1→i M1 e M1|w M1|a");
    constexpr std::array others = {"a",    "ε",    "S",    "aS",     "Sa",  "SS",  "SaS", "eS",
                                   "aSeS", "aSaS", "iSaS", "iSeSeS", "iSe", "iiS", "A"};
    for (std::uint32_t seed = 0; seed < 60; ++seed) {
        Random random(seed);
        const std::string text = std::string("S→") + random.pick(others) + "|iS|iSeS|" + random.pick(others) + "|" +
                                 random.pick(others) + "|a; A→iS|e";
        Budget budget;
        INFO(text);
        REQUIRE(words_up_to(bind_else(grammar_of(text), 0, {}, budget), 5) == words_up_to(grammar_of(text), 5));
    }
    Budget budget;
    const Grammar statements = grammar_of("S→iS|iSeS|wS|a");
    CHECK(tree_counts(bind_else(statements, 0, {}, budget), 7, 2) == tree_counts(statements, 7, 1));
}

TEST_CASE("direct left recursion goes with or without an empty rule") {
    CHECK(on_start(remove_direct_recursion, "A→Aa|A|b|Ac") == "A→b A'; A'→a A'|c A'|ε");
    CHECK(on_start(invert_direct_recursion, "A→Aa|b|ε") == "A→b Z1|Z1|b|ε; Z1→a Z1|a");
    CHECK(on_start(invert_direct_recursion, "A→A|b") == "A→b");
    CHECK_THROWS_AS(on_start(remove_direct_recursion, "A→Aa"), std::invalid_argument);
}

TEST_CASE("a step at the cursor leaves undefined variables alone") {
    Budget budget;
    const Grammar grammar = grammar_of("S→aBc|U; B→b|ε");
    CHECK(show(substitute(grammar, 0, 1, {}, budget)) == "S→a b c|a c|U; U→");
    CHECK(show(extract(grammar, 0, 1, 3, {}, budget)) == "S→a S'|U; S'→B c; B→b|ε; U→");
    CHECK_FALSE(can_substitute(grammar, 1, 0));
}

TEST_CASE("the search for an LL(1) grammar") {
    CHECK(made_ll1("S→A|B; A→ab; B→ac") == "S→a S'; S'→b|c");
    CHECK(made_ll1("S→Aab; A→a|ε") == "S→a S'; S'→a b|b");
    CHECK(made_ll1("E→E+a|a") == "E→a E'; E'→+ a E'|ε");
    // No grammar of this language is LL(1), so the search ends on its first try.
    const std::string_view hopeless = "S→A|B; A→a A b|c; B→a B b b|d";
    CHECK(made_ll1(hopeless) == hopeless);
}

} // namespace cfg::test
