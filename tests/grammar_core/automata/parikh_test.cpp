#include "grammar_core/analysis/forms.hpp"
#include "grammar_core/automata/parikh.hpp"
#include "grammar_core/automata/regular_grammar.hpp"
#include "tests/grammar_core/parsing/samples.hpp"

#include <numeric>

namespace cfg::test {
namespace {

constexpr std::uint32_t parikh_length = 6;

ParikhVector letter_counts(const Grammar& grammar, const Word& word) {
    ParikhVector counts(grammar.terminals().size(), 0);
    for (const Terminal terminal : word) {
        ++counts[terminal];
    }
    return counts;
}

std::set<ParikhVector> short_members(const SemilinearSet& set) {
    std::set<ParikhVector> members;
    for (const LinearSet& linear : set) {
        std::set<ParikhVector> found;
        for (std::vector<ParikhVector> pending{linear.base}; !pending.empty();) {
            const ParikhVector member = pending.back();
            pending.pop_back();
            if (std::accumulate(member.begin(), member.end(), 0U) > parikh_length || !found.insert(member).second) {
                continue;
            }
            for (ParikhVector period : linear.periods) {
                std::transform(member.begin(), member.end(), period.begin(), period.begin(), std::plus<>());
                pending.push_back(period);
            }
        }
        members.merge(found);
    }
    return members;
}

SemilinearSet image_of_rules(std::string_view rules) {
    Budget budget;
    return parikh_image(grammar_of(rules), budget);
}

} // namespace

TEST_CASE("the Parikh image and its automaton have the vectors of the language") {
    for (std::uint32_t seed = 0; seed < 400; ++seed) {
        const Grammar grammar = random_grammar(seed);
        INFO(show(grammar));
        Budget budget({.steps = 50'000'000});
        const SemilinearSet image = parikh_image(grammar, budget);
        const Nfa automaton = parikh_automaton(image, budget);
        const std::set<std::string> language = words_up_to(grammar, parikh_length);
        std::set<ParikhVector> expected;
        std::set<ParikhVector> accepted;
        for (const Word& word : all_words(grammar, parikh_length)) {
            if (language.contains(spell(grammar, word))) {
                expected.insert(letter_counts(grammar, word));
            }
            if (automaton.accepts(form_of_word(word), budget)) {
                accepted.insert(letter_counts(grammar, word));
            }
        }
        REQUIRE(short_members(image) == expected);
        REQUIRE(accepted == expected);
    }
}

TEST_CASE("simple languages get simple images") {
    const SemilinearSet balanced{{{0, 0}, {{1, 1}}}};
    CHECK(image_of_rules("S→ASB|ε; A→a; B→b") == balanced);
    CHECK(image_of_rules("S→SS|aSb|bSa|ε") == balanced);
    CHECK(image_of_rules("S→aSS|b") == SemilinearSet{{{0, 1}, {{1, 1}}}});
    CHECK(image_of_rules("S→aS").empty());
    Budget budget;
    CHECK(parikh_automaton(balanced, budget).states().size() == 2);
}

TEST_CASE("a grammar without self-embedding has an automaton with its language") {
    std::size_t built = 0;
    for (std::uint32_t seed = 0; seed < 800; ++seed) {
        const Grammar grammar = random_grammar(seed, {.terminals = 2});
        INFO(show(grammar));
        Budget budget;
        const std::optional<Nfa> automaton = automaton_of_grammar(grammar, budget);
        if (!automaton) {
            REQUIRE_FALSE((is_left_regular(grammar) || is_right_regular(grammar)));
            continue;
        }
        ++built;
        const std::set<std::string> language = words_up_to(grammar, 6);
        for (const Word& word : all_words(grammar, 6)) {
            REQUIRE(automaton->accepts(form_of_word(word), budget) == language.contains(spell(grammar, word)));
        }
    }
    CHECK(built > 500);
}

} // namespace cfg::test
