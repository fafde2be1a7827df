#include "grammar_core/parsing/earley.hpp"
#include "grammar_core/parsing/pumping.hpp"
#include "tests/grammar_core/parsing/samples.hpp"

namespace cfg::test {

TEST_CASE("pumped words are in the language, and long words can be pumped") {
    std::size_t pumped = 0;
    for (std::uint32_t seed = 0; seed < 500; ++seed) {
        const Grammar grammar = random_grammar(seed, {.variables = 2, .terminals = 2, .body_length = 2 + seed % 2});
        const EarleyParser parser(grammar);
        for (const std::string& text : words_up_to(grammar, 5)) {
            INFO(show(grammar) << " on " << text);
            Budget budget;
            const Word word = word_of(grammar, text);
            const std::optional<Pumping> split =
                find_pumping(grammar, parser.parse(word, budget).forest.trees(1, budget).at(0));
            if (!split) {
                REQUIRE(word.size() <= longest_word_without_pumping(grammar));
                continue;
            }
            ++pumped;
            REQUIRE(split->pumped(1) == word);
            REQUIRE(split->pumped(0).size() < word.size());
            for (const std::uint32_t times : {0U, 2U}) {
                REQUIRE(derives_match(grammar, grammar.start(), {.middle = form_of_word(split->pumped(times))}));
            }
        }
    }
    CHECK(pumped > 500);
}

} // namespace cfg::test
