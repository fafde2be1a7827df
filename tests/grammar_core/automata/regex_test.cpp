#include "grammar_core/automata/dfa.hpp"
#include "grammar_core/automata/regex.hpp"
#include "grammar_core/decide/inclusion.hpp"
#include "grammar_core/notation/regex/reader.hpp"
#include "tests/grammar_core/parsing/samples.hpp"

namespace cfg::test {
namespace {

constexpr std::size_t regex_word_length = 5;
using Language = std::set<std::string>;

/// An expression over a and b, with its short words taken from the definitions.
struct Expression {
    std::string text;
    Language words;
};

Language short_products(const Language& left, const Language& right) {
    Language products;
    for (const std::string& u : left) {
        for (const std::string& v : right) {
            if (u.size() + v.size() <= regex_word_length) {
                products.insert(u + v);
            }
        }
    }
    return products;
}

Expression random_expression(Random& random) {
    std::vector<Expression> made{{"a", {"a"}}, {"b", {"b"}}, {"'a'", {"a"}}, {"Σ", {"a", "b"}}, {"ε", {""}}, {"∅", {}}};
    for (int step = 0; step < 6; ++step) {
        Expression next = random.one_in(3) ? random.pick(made) : made.back();
        const Expression other = random.pick(made);
        const char operation = random.pick(std::string_view("..||*+?"));
        if (operation == '.') {
            next = {next.text + other.text, short_products(next.words, other.words)};
        } else if (operation == '|') {
            next.text = "(" + next.text + " | " + other.text + ")";
            next.words.insert(other.words.begin(), other.words.end());
        } else {
            next.text = "(" + next.text + ")" + operation;
            for (std::size_t power = 0; operation != '?' && power < 3; ++power) {
                next.words.merge(short_products(next.words, next.words));
            }
            next.words.merge(operation == '+' ? Language() : Language{""});
        }
        made.push_back(next);
    }
    return made.back();
}

Nfa automaton_for(const Grammar& grammar, std::string_view text) {
    Budget budget;
    const RegexReading reading = read_regex(text, grammar.terminal_names(), budget);
    REQUIRE_FALSE(reading.error);
    return to_nfa(reading.regex, budget);
}

std::string counterexample_text(const Grammar& grammar, std::string_view text) {
    Budget budget;
    const std::optional<Word> word = inclusion_counterexample(grammar, automaton_for(grammar, text), budget);
    return word ? spell(grammar, *word) : "included";
}

} // namespace

TEST_CASE("an expression's automata accept its words, and the complement the others") {
    const Grammar letters = grammar_of("S→ab");
    for (std::uint32_t seed = 0; seed < 400; ++seed) {
        Random random(seed);
        const Expression expression = random_expression(random);
        INFO(expression.text);
        Budget budget;
        const Nfa automaton = automaton_for(letters, expression.text);
        const Nfa others = to_nfa(complement(determinize(automaton, 2, budget)), budget);
        for (const Word& word : all_words(letters, regex_word_length)) {
            const bool expected = expression.words.contains(spell(letters, word));
            REQUIRE(automaton.accepts(form_of_word(word), budget) == expected);
            REQUIRE(others.accepts(form_of_word(word), budget) != expected);
        }
    }
}

TEST_CASE("inclusion gives a shortest counterexample exactly when there is one") {
    for (std::uint32_t seed = 0; seed < 800; ++seed) {
        const Grammar grammar = random_grammar(seed, {.terminals = 2});
        Random random(seed);
        const Expression expression = random_expression(random);
        INFO(show(grammar) << " in " << expression.text);
        Language outside = words_up_to(grammar, regex_word_length);
        std::erase_if(outside, [&](const std::string& word) { return expression.words.contains(word); });
        const std::string found = counterexample_text(grammar, expression.text);
        REQUIRE(outside.contains(found) == (found.size() <= regex_word_length));
        for (const std::string& word : outside) {
            REQUIRE(found.size() <= word.size());
        }
    }
    const Grammar grammar = grammar_of("S→ASB|ε; A→a; B→b");
    CHECK(counterexample_text(grammar, "a*b*") == "included");
    CHECK(counterexample_text(grammar, "(ab)*") == "aabb");
    CHECK(counterexample_text(grammar, "a?a?a?a?a?a?b*c*") == "aaaaaaabbbbbbb");
    CHECK(automaton_for(grammar, "a*b*").states().size() == 2);
}

TEST_CASE("operators bind as usual, to the grammar's terminals") {
    CHECK(counterexample_text(grammar_of("S→id |S + id"), "id('+'id)*") == "included");
    CHECK(counterexample_text(grammar_of("S→if |S id"), "ifid*") == "included");
    CHECK(counterexample_text(grammar_of("S→ab|cdd|ε"), "ab|cd+|") == "included");
    CHECK(counterexample_text(grammar_of("S→abab"), "ab*") == "abab");
    Budget budget;
    const NameTable met = read_regex("ab* 'if' é", {}, budget).regex.terminals;
    CHECK(std::vector(met.begin(), met.end()) == std::vector<std::string>{"a", "b", "if", "é"});
}

TEST_CASE("errors in an expression are located") {
    using enum RegexError::Kind;
    const Grammar grammar = grammar_of("S→a b ab");
    const auto error_in = [&](const std::string& text) {
        Budget budget;
        const RegexError error =
            read_regex(text, grammar.terminal_names(), budget).error.value_or(RegexError{.offset = none});
        return std::pair(error.kind, static_cast<std::uint32_t>(error.offset));
    };
    CHECK(error_in(" ") == std::pair(empty_expression, 0U));
    CHECK(error_in("a( )") == std::pair(empty_brackets, 1U));
    CHECK(error_in("a(b(a)") == std::pair(unclosed_bracket, 1U));
    CHECK(error_in("ε)") == std::pair(unopened_bracket, 2U));
    CHECK(error_in("a 'b") == std::pair(unclosed_quote, 2U));
    CHECK(error_in("a|*") == std::pair(missing_operand, 2U));
    CHECK(error_in("a|aab") == std::pair(ambiguous_split, 2U));
    CHECK(error_in(std::string(100'000, '(')) == std::pair(too_deep, 1000U));
    CHECK(error_in(std::string(1000, '(') + "a" + std::string(1000, ')')).second == none);
    CHECK(automaton_for(grammar, "a" + std::string(100'000, '*')).states().size() == 1);
}

} // namespace cfg::test
