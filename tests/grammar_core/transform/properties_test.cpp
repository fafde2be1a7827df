#include "tests/support/brute_force.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/grammars.hpp"
#include "tests/support/transform_checks.hpp"

namespace cfg::test {
namespace {

constexpr std::size_t compared_length = 4;
/// Brute force is too slow for larger grammars; their form is still checked.
constexpr std::size_t max_compared_size = 600;

/// Many methods pass through the same grammars, so each is compared once.
class LanguageCheck {
public:
    explicit LanguageCheck(const Grammar& source) : words_(words_up_to(source, compared_length)), seen_{show(source)} {}

    bool passes(const Grammar& grammar) {
        return grammar.size() > max_compared_size || !seen_.insert(show(grammar)).second ||
               words_up_to(grammar, compared_length) == words_;
    }

private:
    std::set<std::string> words_;
    std::set<std::string> seen_;
};

std::string fault_in_steps(const std::vector<Step>& steps, const Grammar& result, LanguageCheck& language) {
    for (const Step& step : steps) {
        if (!language.passes(step.grammar)) {
            return "a step changes the language: " + show(step.grammar);
        }
        if (step.kind == StepKind::omitted && result.size() < max_compared_size) {
            return "a change was not recorded";
        }
    }
    return steps.empty() || steps.back().grammar != result ? "the last step is not the result" : "";
}

std::string fault_in(Transformation transformation, Method method, const Grammar& source, LanguageCheck& language) {
    Budget budget;
    std::vector<Step> steps;
    Grammar result;
    try {
        result = transform(transformation, source, {.method = method, .max_size = 20'000, .steps = &steps}, budget);
    } catch (const Exhausted&) {
        return method == Method::textbook ? "" : "refused";
    }
    if (has_form(transformation, source) != (result == source)) {
        return "has_form is wrong about the source";
    }
    if (!keeps_promise(transformation, result) || !has_form(transformation, result)) {
        return "wrong form: " + show(result);
    }
    if (result == source) {
        return "";
    }
    if (result != transform(transformation, source, {.method = method, .max_size = 20'000}, budget)) {
        return "asking for steps changes the result";
    }
    const std::string untidy = untidiness(source, result);
    return untidy.empty() ? fault_in_steps(steps, result, language) : untidy + ": " + show(result);
}

void check_every_method(const Grammar& source) {
    LanguageCheck language(source);
    for (const Transformation transformation : all_transformations) {
        for (const Method method : all_methods(transformation)) {
            if (const std::string fault = fault_in(transformation, method, source, language); !fault.empty()) {
                FAIL(show(source) << "\ntransformation " << static_cast<int>(transformation) << ", method "
                                  << static_cast<int>(method) << ": " << fault);
            }
        }
    }
    SUCCEED();
}

} // namespace

TEST_CASE("every method keeps its promises on random grammars") {
    for (std::uint32_t seed = 0; seed < 2000; ++seed) {
        check_every_method(random_grammar(seed, {.variables = 3, .terminals = 2}));
    }
}

TEST_CASE("every method keeps its promises on larger random grammars") {
    for (std::uint32_t seed = 0; seed < 100; ++seed) {
        check_every_method(random_grammar(seed, {.variables = 6, .terminals = 2, .alternatives = 4, .body_length = 2}));
        check_every_method(random_grammar(seed, {.variables = 2, .terminals = 2, .body_length = 9}));
    }
}

TEST_CASE("every method keeps its promises on known pitfalls and exercises") {
    for (const char* text : {
             "S→Sa|Sb",
             "S→AA|B; A→a|ε; B→b",
             "S→AaAb|BbBa; A→ε; B→ε",
             "S→aS|D; D→D|d",
             "S→ASb|c; A→a|ε",
             "E→EEE|1|ε",
             "S→CaBC|B; B→ε; C→BSB",
             "S→SS|a; S'→b; Z→c; X_a→d",
             "S→A1|1A; A→a|ε",
             "S→iAd|x; A→ε",
             "Start→go Opt; Opt→ε",
             "S→SS|ε",
             "S→AAAAAAAAA; A→a|ε",
             "S→A|s; A→B; B→C; C→D; D→E; E→F; F→G; G→H; H→I|aC; I→S|ε",
             "S→aSa|aTa|S|T; T→aTa|bTb|ε",
             "S→ABAC|SS|ε; A→aBa|C|a|ε; B→bAb|CC|b|ε; C→CC|ε; D→ASB|BB|C|abba",
             "A_1→A_2 A_3; A_2→A_1 A_2|1; A_3→A_1 A_3|0",
             "S→ACA; A→aAaD|B|C; B→bB|b; C→cS|ε; D→ε",
             "S→CSC|aB; C→B|S; B→b|ε",
             "E→E+T|T; T→T*F|F; F→(E)|a",
         }) {
        check_every_method(grammar_of(text));
    }
}

} // namespace cfg::test
