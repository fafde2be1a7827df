// Grammars on which a naive method explodes. Work is bounded by budget steps, never by a clock.
#include "tests/support/catch.hpp"
#include "tests/support/grammars.hpp"
#include "tests/support/transform_checks.hpp"

namespace cfg::test {
namespace {

/// Repeats a pattern for i = 0, …, count − 1, with i for # and i + 1 for %.
std::string repeated(std::string_view pattern, int count) {
    std::string text;
    for (int i = 0; i < count; ++i) {
        for (const char letter : pattern) {
            text += letter == '#' || letter == '%' ? std::to_string(letter == '#' ? i : i + 1) : std::string(1, letter);
        }
    }
    return text;
}

Grammar within_steps(std::uint64_t steps, Transformation transformation, const Grammar& grammar,
                     const TransformOptions& options = {}) {
    Budget budget({.steps = steps});
    return transform(transformation, grammar, options, budget);
}

bool is_too_large(Transformation transformation, const Grammar& grammar, const TransformOptions& options) {
    try {
        within_steps(10 * options.max_size, transformation, grammar, options);
    } catch (const Exhausted& exhausted) {
        return exhausted.resource() == Resource::result_size;
    }
    return false;
}

void check_linear(const std::string& text, std::initializer_list<Transformation> transformations) {
    const Grammar grammar = grammar_of(text);
    for (const Transformation transformation : transformations) {
        CAPTURE(transformation);
        const Grammar result = within_steps(100 * grammar.size(), transformation, grammar);
        CHECK(has_form(transformation, result));
        CHECK(result.size() <= 4 * grammar.size());
    }
}

Grammar ladder() { return grammar_of(repeated("V#→V% a|V% b; ", 30) + "V30→V0 a|c"); }

} // namespace

TEST_CASE("a rule of many nullable variables does not explode") {
    for (const int count : {24, 40}) {
        const Grammar grammar = grammar_of("S→" + repeated("N# ", count) + repeated("; N#→t#|ε", count));
        for (const Transformation transformation : all_transformations) {
            CAPTURE(count, transformation);
            const Grammar result = within_steps(5'000'000, transformation, grammar);
            CHECK(keeps_promise(transformation, result));
            CHECK(result.size() < 20'000);
        }
        CHECK(within_steps(100'000, Transformation::epsilon, grammar).size() < 600);
        for (const Method method : methods_of(Transformation::chomsky)) {
            CHECK(within_steps(500'000, Transformation::chomsky, grammar, {.method = method}).size() < 3000);
        }
    }
}

TEST_CASE("a left-recursive ladder of 30 levels does not explode") {
    for (const Transformation transformation : all_transformations) {
        CAPTURE(transformation);
        const Grammar result = within_steps(500'000, transformation, ladder());
        CHECK(keeps_promise(transformation, result));
        CHECK(result.size() < 500);
    }
}

TEST_CASE("a result past the size limit is refused early") {
    CHECK(is_too_large(Transformation::greibach, ladder(), {.method = Method::textbook}));
    CHECK(is_too_large(Transformation::left_recursion, ladder(), {.method = Method::textbook}));
    const Grammar quadratic = grammar_of(repeated("V#→V%|t# V%; ", 2000) + "V2000→a");
    CHECK(is_too_large(Transformation::unit, quadratic, {.max_size = 100'000}));
    CHECK(is_too_large(Transformation::chomsky, quadratic, {.max_size = 100'000}));
}

TEST_CASE("a chain of 100,000 rules takes linear work") {
    check_linear(repeated("V#→V% a; ", 100'000) + "V100000→ε", {Transformation::greibach});
    check_linear(repeated("V#→V%|t#; ", 50'000) + "V50000→ε", {Transformation::chomsky});
}

TEST_CASE("a cycle of 100,000 rules takes linear work") {
    check_linear(repeated("V#→V%|a V#; ", 50'000) + "V50000→V0|b", {Transformation::unit});
    check_linear(repeated("V#→V% a; ", 100'000) + "V100000→V0 a|b", {Transformation::left_recursion});
}

TEST_CASE("a variable of 100,000 rules takes linear work") {
    check_linear("S→a" + repeated("|S t#", 100'000), {Transformation::left_recursion, Transformation::left_factor});
}

TEST_CASE("the recorded steps have a bounded size and end with the result") {
    const Grammar grammar = grammar_of(repeated("V#→a b|a V%; ", 1000) + "V1000→c");
    std::vector<Step> steps;
    const Grammar result = within_steps(1'000'000, Transformation::left_factor, grammar, {.steps = &steps});
    std::size_t total = 0;
    for (const Step& step : steps) {
        total += step.grammar.size();
    }
    CHECK(total <= max_steps_size + result.size());
    CHECK(steps.back().kind == StepKind::omitted);
    CHECK(steps.back().grammar == result);
}

} // namespace cfg::test
