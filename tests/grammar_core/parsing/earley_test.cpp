#include "grammar_core/model/terminal_set.hpp"
#include "grammar_core/parsing/earley.hpp"
#include "tests/grammar_core/parsing/samples.hpp"

namespace cfg::test {
namespace {

std::string count_text(std::string_view rules, const std::string& text, Budget budget = {}) {
    const Grammar grammar = grammar_of(rules);
    const TreeCount count = EarleyParser(grammar).parse(word_of(grammar, text), budget).forest.count(budget);
    return count.infinite ? "infinite" : count.decimal;
}

void check_trees(const Grammar& grammar, const Word& word, const Forest& forest, unsigned expected) {
    Budget budget;
    const std::vector<Tree> trees = forest.trees(6, budget);
    REQUIRE(std::set<Tree>(trees.begin(), trees.end()).size() == std::min(expected, 6U));
    REQUIRE(trees.size() == std::min(expected, 6U));
    const Tree smallest = forest.smallest_tree(budget);
    REQUIRE(is_derivation_of(grammar, smallest, word));
    for (const Tree& tree : trees) {
        REQUIRE((is_derivation_of(grammar, tree, word) && smallest.size() <= tree.size()));
    }
}

/// Whether some word of the language begins so.
bool begins_a_word(const Grammar& grammar, const Word& prefix) {
    Pattern pattern{.after = Pattern::Gap::terminals};
    for (const Terminal terminal : prefix) {
        pattern.middle.push_back(Symbol::terminal(terminal));
    }
    return derives_match(grammar, grammar.start(), pattern);
}

} // namespace

TEST_CASE("membership, counts and trees agree with brute force") {
    constexpr unsigned cap = 30;
    for (std::uint32_t seed = 0; seed < 700; ++seed) {
        const Grammar grammar = random_grammar(seed, {.terminals = 2});
        INFO(show(grammar));
        const EarleyParser parser(grammar);
        auto counts = tree_counts(grammar, 5, cap);
        Budget budget;
        for (const Word& word : all_words(grammar, 5)) {
            const unsigned expected = counts[spell(grammar, word)];
            const Parse parse = parser.parse(word, budget);
            const TreeCount count = parse.forest.count(budget);
            const bool is_large = count.infinite || count.decimal.size() > 2;
            REQUIRE((is_large ? cap : std::min<std::size_t>(cap, std::stoul(count.decimal))) == expected);
            REQUIRE(parser.accepts(word, budget) == (expected > 0));
            if (expected > 0) {
                check_trees(grammar, word, parse.forest, expected);
                check_trees(grammar, word, parser.parse(word, budget, EarleyParser::Keep::one_tree).forest, 1);
            }
        }
    }
}

TEST_CASE("a rejection gives the longest viable prefix and what can follow it") {
    for (std::uint32_t seed = 0; seed < 300; ++seed) {
        const Grammar grammar = random_grammar(seed, {.terminals = 2});
        INFO(show(grammar));
        const EarleyParser parser(grammar);
        const std::set<std::string> language = words_up_to(grammar, 3);
        Budget budget;
        for (const Word& word : all_words(grammar, 3)) {
            const std::optional<Rejection> rejection = parser.parse(word, budget).rejection;
            REQUIRE(rejection.has_value() != language.contains(spell(grammar, word)));
            if (!rejection) {
                continue;
            }
            const Word prefix(word.begin(), word.begin() + rejection->position);
            std::vector<Terminal> expected;
            for (const Terminal terminal : grammar.terminals()) {
                Word longer = prefix;
                longer.push_back(terminal);
                if (begins_a_word(grammar, longer)) {
                    expected.push_back(terminal);
                    REQUIRE((prefix == word || word[prefix.size()] != terminal));
                }
            }
            if (language.contains(spell(grammar, prefix))) {
                expected.push_back(end_of_input);
            }
            REQUIRE(rejection->expected == expected);
            REQUIRE((prefix.empty() || !expected.empty()));
        }
    }
}

TEST_CASE("counts are exact when large, and infinite only through a cycle that the word uses") {
    CHECK(count_text("S→SS|a", std::string(41, 'a')) == "2622127042276492108820"); // Catalan's number C₄₀
    CHECK(count_text("S→AS|ε; A→a|B|C|D|E; B→a|C|D; C→a; D→a; E→a|C|D|F; F→a", std::string(800, 'a')) ==
          "1" + std::string(800, '0'));
    CHECK(count_text("E→EEE|1|ε", "1") == "infinite");
    CHECK(count_text("S→a|Db; D→D|a", "a") == "1");
    CHECK(count_text("S→a|Db; D→D|a", "ab") == "infinite");
    CHECK(count_text("S→aSN|ε; N→A|B; A→ε; B→ε", "aaaaa") == "32");
    CHECK(count_text("S→aS|ε", "a?") == "0");
}

TEST_CASE("LR grammars take linear time and no deep recursion") {
    constexpr std::size_t length = 100'000;
    const Budget::Limits linear{.steps = 60 * length};
    for (const char* rules : {"S→Sa|ε", "S→aS|ε", "S→aT|a; T→U; U→S", "S→aSN|a; N→ε", "S→Aaa; A→aA|ε"}) {
        INFO(rules);
        CHECK(count_text(rules, std::string(length, 'a'), Budget(linear)) == "1");
    }
    const Grammar nested = grammar_of("S→aSb|ε");
    const Word word = word_of(nested, std::string(length / 2, 'a') + std::string(length / 2, 'b'));
    Budget budget(linear);
    CHECK(yield(nested, EarleyParser(nested).parse(word, budget).forest.trees(2, budget).at(0)) == word);
}

TEST_CASE("parsing stops when the budget is spent") {
    CHECK_THROWS_AS(count_text("S→SS|a", std::string(300, 'a'), Budget({.steps = 10'000})), Exhausted);
    CHECK_THROWS_AS(count_text("S→SS|a", std::string(300, 'a'), Budget({.bytes = 1'000'000})), Exhausted);
}

} // namespace cfg::test
