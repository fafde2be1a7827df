#include "grammar_core/analysis/forms.hpp"
#include "grammar_core/automata/hamming.hpp"
#include "grammar_core/automata/linear_grammar.hpp"
#include "grammar_core/automata/minimize.hpp"
#include "grammar_core/automata/regex.hpp"
#include "grammar_core/automata/state_elimination.hpp"
#include "grammar_core/construct/closure.hpp"
#include "grammar_core/notation/regex/reader.hpp"
#include "tests/grammar_core/parsing/samples.hpp"
#include "tests/support/automata.hpp"

namespace cfg::test {
namespace {

/// Through the minimal automaton and back, as a user's expression would go.
std::string rewritten_regex(std::string_view text) {
    Budget budget;
    const Regex regex = read_regex(text, {}, budget).regex;
    return regex_of_automaton(to_nfa(regex, budget), regex.terminals, budget);
}

Grammar random_linear_grammar(std::uint32_t seed) {
    Random random(seed);
    std::string text;
    for (const char head : std::string_view("SAB")) {
        text += std::string(text.empty() ? "" : "; ") + head + "→";
        for (std::uint32_t left = 1 + random.below(3); left > 0; --left) {
            const std::array words = {"", "", "a", "b", "ab", "bba"};
            const std::array variables = {"", "S", "A", "B"};
            std::string body = random.pick(words);
            body += random.pick(variables);
            text += (body.empty() ? "ε" : body) + (left > 1 ? "|" : "");
        }
    }
    return seed % 2 == 0 ? grammar_of(text) : mirror_of(grammar_of(text));
}

} // namespace

TEST_CASE("the minimal automaton has the same words, and no two states alike") {
    const NameTable letters = letters_of("ab");
    for (std::uint32_t seed = 0; seed < 400; ++seed) {
        INFO(seed);
        Budget budget;
        const Nfa automaton = random_automaton(seed, 2, 3);
        const Dfa minimal = minimize(determinize(automaton, 2, budget), budget);
        const Nfa complete = to_nfa(minimal, budget);
        const std::set<std::string> words = words_up_to(automaton, letters, 7);
        REQUIRE(words_up_to(complete, letters, 7) == words);
        REQUIRE(words_up_to(trim(automaton), letters, 7) == words);
        REQUIRE(words_up_to(compact(automaton, 2, budget), letters, 7) == words);

        // With at most 8 states, words of 7 letters tell any two apart.
        std::set<std::vector<bool>> futures;
        for (const State first : minimal.states()) {
            std::vector<bool> future;
            for (const Word& word : all_sequences<Terminal>({0, 1}, 7)) {
                State state = first;
                for (const Terminal terminal : word) {
                    state = minimal.next(state, terminal);
                }
                future.push_back(minimal.accepting[state]);
            }
            futures.insert(future);
        }
        REQUIRE(futures.size() == minimal.states().size());
    }
}

TEST_CASE("an automaton stays as it is when its minimal one would be huge") {
    Budget budget;
    const Regex regex = read_regex("(a|b)*a" + std::string("ΣΣΣΣΣΣΣΣΣΣΣΣΣΣΣΣΣΣΣΣΣΣΣΣ"), {}, budget).regex;
    CHECK(compact(to_nfa(regex, budget), 2, budget).states().size() == 26);
}

TEST_CASE("an automaton, its expression and its grammar have the same words") {
    const NameTable letters = letters_of("a*S");
    for (std::uint32_t seed = 0; seed < 500; ++seed) {
        Budget budget;
        const Nfa automaton = random_automaton(seed, 2 + seed % 2);
        const std::set<std::string> words = words_up_to(automaton, letters, 5);
        const std::string text = regex_of_automaton(automaton, letters, budget);
        INFO(seed << ": " << text);
        const RegexReading reading = read_regex(text, {}, budget);
        REQUIRE_FALSE(reading.error);
        REQUIRE(words_up_to(to_nfa(reading.regex, budget), reading.regex.terminals, 5) == words);
        const Grammar grammar = right_linear_grammar(automaton, letters, budget);
        REQUIRE(is_right_regular(grammar));
        REQUIRE(words_up_to(grammar, 5) == words);
    }
}

TEST_CASE("simple languages get simple expressions") {
    CHECK(rewritten_regex("a*b*") == "a*b*");
    CHECK(rewritten_regex("(ab)*") == "(ab)*");
    CHECK(rewritten_regex("(a*b*)*") == "(a|b)*");
    CHECK(rewritten_regex("ab|ac") == "a(b|c)");
    CHECK(rewritten_regex("a∅") == "∅");
    CHECK(rewritten_regex("∅*") == "ε");
    CHECK(rewritten_regex("'if' e p s") == "'if'ep s");
}

TEST_CASE("a linear grammar's automaton has its words") {
    for (std::uint32_t seed = 0; seed < 600; ++seed) {
        const Grammar grammar = random_linear_grammar(seed);
        INFO(show(grammar));
        Budget budget;
        const std::optional<GrammarAutomaton> result = automaton_of_linear_grammar(grammar, budget);
        REQUIRE(result);
        REQUIRE(result->variables.size() == result->automaton.states().size());
        REQUIRE(words_up_to(result->automaton, grammar.terminal_names(), 6) == words_up_to(grammar, 6));
    }
    Budget budget;
    CHECK_FALSE(automaton_of_linear_grammar(grammar_of("S→aA|ε; A→Sb"), budget));
}

TEST_CASE("the Hamming neighbourhood holds the words at that distance or less") {
    const Grammar alphabet = grammar_of("S→abc");
    for (std::uint32_t seed = 0; seed < 150; ++seed) {
        INFO(seed);
        const std::uint32_t distance = seed % 3;
        const Nfa automaton = random_automaton(seed, 2);
        const std::set<std::string> centres = words_up_to(automaton, alphabet.terminal_names(), 4);
        std::set<std::string> expected;
        for (const Word& word : all_words(alphabet, 4)) {
            const std::string text = spell(alphabet, word);
            for (const std::string& centre : centres) {
                std::size_t differences = 0;
                for (std::size_t at = 0; at < std::min(text.size(), centre.size()); ++at) {
                    differences += text[at] == centre[at] ? 0U : 1U;
                }
                if (text.size() == centre.size() && differences <= distance) {
                    expected.insert(text);
                }
            }
        }
        Budget budget;
        REQUIRE(words_up_to(hamming_neighbourhood(automaton, distance, 3, budget), alphabet.terminal_names(), 4) ==
                expected);
    }
}

} // namespace cfg::test
