#include "grammar_core/parsing/random_words.hpp"
#include "grammar_core/parsing/words.hpp"
#include "tests/grammar_core/parsing/samples.hpp"

#include <algorithm>

namespace cfg::test {
namespace {

std::vector<std::string> spelled_words(const Grammar& grammar, const WordLimits& limits, Budget budget = {}) {
    std::vector<std::string> words;
    for (const Word& word : first_words(grammar, grammar.start(), limits, budget)) {
        words.push_back(spell(grammar, word));
    }
    return words;
}

LanguageSize size_of_language(const Grammar& grammar) {
    Budget budget;
    return language_size(grammar, grammar.start(), budget);
}

} // namespace

TEST_CASE("words come by length, then in dictionary order, as brute force finds them") {
    for (std::uint32_t seed = 0; seed < 700; ++seed) {
        const Grammar grammar = random_grammar(seed, {.body_length = 3 + seed % 3});
        INFO(show(grammar));
        const std::set<std::string> language = words_up_to(grammar, 5);
        std::vector<std::string> expected(language.begin(), language.end());
        std::sort(expected.begin(), expected.end(),
                  [](auto& a, auto& b) { return std::pair(a.size(), a) < std::pair(b.size(), b); });
        REQUIRE(spelled_words(grammar, {.max_length = 5}) == expected);
        expected.resize(std::min<std::size_t>(expected.size(), seed % 9));
        REQUIRE(spelled_words(grammar, {.max_length = 5, .max_count = seed % 9}) == expected);
    }
}

TEST_CASE("a language is empty, finite or infinite") {
    // Without a pump, two variables and bodies of two symbols give at most 4 terminals; a pump adds at most 4.
    for (std::uint32_t seed = 0; seed < 500; ++seed) {
        const Grammar grammar = random_grammar(seed, {.variables = 2, .terminals = 1, .body_length = 2});
        INFO(show(grammar));
        const std::set<std::string> words = words_up_to(grammar, 9);
        REQUIRE((size_of_language(grammar) == LanguageSize::empty) == words.empty());
        REQUIRE((size_of_language(grammar) == LanguageSize::infinite) == (words != words_up_to(grammar, 4)));
    }
    CHECK(spelled_words(grammar_of("S→SN|a|bb|U; N→NN|ε; U→aU"), {}) == std::vector<std::string>{"a", "bb"});
}

TEST_CASE("random words cover the language, and depend on the seed alone") {
    for (std::uint32_t seed = 0; seed < 200; ++seed) {
        const Grammar grammar = random_grammar(seed, {.terminals = 2});
        INFO(show(grammar));
        Budget budget;
        RandomWords words(grammar, grammar.start(), 3, seed, budget);
        RandomWords again(grammar, grammar.start(), 3, seed, budget);
        REQUIRE(words.next(budget) == again.next(budget));
        const std::set<std::string> language = words_up_to(grammar, 3);
        std::set<std::string> drawn;
        for (int draw = 0; draw < 50 || (draw < 20'000 && drawn.size() < language.size()); ++draw) {
            if (const std::optional<Word> word = words.next(budget)) {
                drawn.insert(spell(grammar, *word));
            }
        }
        REQUIRE(drawn == language);
        REQUIRE(words.next(budget, 3).value_or(Word(3)).size() == 3);
    }
}

TEST_CASE("the first words of a vast language are cheap") {
    const Grammar grammar = grammar_of("S→AAAA|SS; A→BBBB; B→CCCC; C→a|b|c|d");
    const std::vector<std::string> words = spelled_words(grammar, {.max_count = 5}, Budget({.steps = 5000}));
    REQUIRE(words.size() == 5);
    CHECK(words.back() == std::string(62, 'a') + "ba");
    CHECK_THROWS_AS(spelled_words(grammar, {}, Budget({.bytes = 1'000'000})), Exhausted);
}

} // namespace cfg::test
