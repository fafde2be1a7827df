#include "grammar_core/analysis/forms.hpp"
#include "grammar_core/construct/closure.hpp"
#include "grammar_core/construct/dyck.hpp"
#include "grammar_core/construct/product.hpp"
#include "grammar_core/edit/rewrite.hpp"
#include "tests/grammar_core/parsing/samples.hpp"
#include "tests/support/automata.hpp"
#include "tests/support/texts.hpp"

namespace cfg::test {
namespace {

constexpr std::size_t closure_length = 5;
using Words = std::set<std::string>;

Words products_of(const Words& left, const Words& right) {
    Words products;
    for (const std::string& u : left) {
        for (const std::string& v : right) {
            if (u.size() + v.size() <= closure_length) {
                products.insert(u + v);
            }
        }
    }
    return products;
}

} // namespace

TEST_CASE("union, concatenation, star and mirror have the words of their definitions") {
    for (std::uint32_t seed = 0; seed < 300; ++seed) {
        // Both use the same names.
        const Grammar left = random_grammar(seed);
        const Grammar right = random_grammar(seed + 1000);
        INFO(show(left) << " and " << show(right));
        const Words words = words_up_to(left, closure_length);
        Words either = words_up_to(right, closure_length);
        REQUIRE(words_up_to(concatenation_of(left, right), closure_length) == products_of(words, either));
        either.insert(words.begin(), words.end());
        REQUIRE(words_up_to(union_of(left, right), closure_length) == either);
        Words repeated{""};
        for (std::size_t power = 0; power < closure_length; ++power) {
            repeated.merge(products_of(repeated, words));
        }
        REQUIRE(words_up_to(star_of(left), closure_length) == repeated);
        Words mirrored;
        for (const std::string& word : words) {
            mirrored.emplace(word.rbegin(), word.rend());
        }
        REQUIRE(words_up_to(mirror_of(left), closure_length) == mirrored);
    }
}

TEST_CASE("only clashing names change") {
    CHECK(show(union_of(grammar_of("S→aSb|T; T→c"), grammar_of("S→U; U→d"))) == "S'→S|S1; S→a S b|T; T→c; S1→U; U→d");
    CHECK(show(concatenation_of(grammar_of("A→a"), grammar_of("B→b"))) == "S→A B; A→a; B→b");
}

TEST_CASE("combinations of awkward names can be written and read back") {
    for (std::uint32_t seed = 0; seed < 150; ++seed) {
        const Grammar left = awkward_grammar(seed);
        INFO(show(left));
        Budget budget;
        const Nfa automaton = random_automaton(seed, left.terminals().size(), 2);
        for (const Grammar& result :
             {union_of(left, awkward_grammar(seed + 1)), star_of(left), intersection_of(left, automaton, budget)}) {
            REQUIRE(same_rules(print(result).grammar, result));
        }
    }
}

TEST_CASE("an intersection has the common words, each with its trees") {
    std::size_t inhabited = 0;
    for (std::uint32_t seed = 0; seed < 500; ++seed) {
        const Grammar grammar = random_grammar(seed, {.variables = 3, .terminals = 2, .body_length = 5});
        INFO(seed << ": " << show(grammar));
        const Nfa automaton = random_automaton(seed, grammar.terminals().size(), 3);
        const Words regular = words_up_to(automaton, grammar.terminal_names(), closure_length);
        std::map<std::string, unsigned> expected = tree_counts(grammar, closure_length, 3);
        std::erase_if(expected, [&](const auto& entry) { return !regular.contains(entry.first); });
        Budget budget;
        const Grammar product = intersection_of(grammar, automaton, budget);
        REQUIRE(is_reduced(product));
        REQUIRE(tree_counts(product, closure_length, 3) == expected);
        inhabited += expected.empty() ? 0U : 1U;
    }
    CHECK(inhabited > 100);
}

TEST_CASE("the Dyck grammar has one tree for each well-bracketed word") {
    const Grammar grammar = dyck_grammar(2, DyckLetters::brackets);
    std::map<std::string, unsigned> expected;
    for (const Word& word : all_words(grammar, 6)) {
        std::string rest = spell(grammar, word);
        for (std::size_t at = 0; (at = std::min(rest.find("()"), rest.find("[]"))) != std::string::npos;) {
            rest.erase(at, 2);
        }
        if (rest.empty()) {
            expected[spell(grammar, word)] = 1;
        }
    }
    CHECK(tree_counts(grammar, 6, 2) == expected);
    CHECK(dyck_grammar(12, DyckLetters::brackets).terminals().size() == 24);
}

} // namespace cfg::test
