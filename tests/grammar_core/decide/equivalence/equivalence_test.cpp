#include "grammar_core/analysis/ll1.hpp"
#include "grammar_core/decide/equivalence/equivalence.hpp"
#include "grammar_core/decide/equivalence/proofs.hpp"
#include "grammar_core/transform/transformations.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/grammars.hpp"

#include <algorithm>

namespace cfg::test {
namespace {

using Rules = std::vector<std::pair<Variable, Body>>;

Grammar in_form(Transformation transformation, const Grammar& grammar) {
    Budget budget;
    return transform(transformation, grammar, {}, budget);
}

/// The grammar with its rules edited, and other names for its variables. The edit may add one variable.
template <typename Edit> Grammar edited(const Grammar& grammar, const Edit& edit) {
    Rules rules;
    for (const RuleId rule : grammar.rules()) {
        rules.emplace_back(grammar.head(rule), concat(grammar.body(rule), BodyView()));
    }
    if (!rules.empty()) {
        edit(rules);
    }
    GrammarBuilder builder;
    for (std::uint32_t variable = 0; variable <= grammar.variables().size(); ++variable) {
        builder.variable("V" + std::to_string(variable));
    }
    for (const std::string& name : grammar.terminal_names()) {
        builder.terminal(name);
    }
    std::reverse(rules.begin(), rules.end());
    for (const auto& [head, body] : rules) {
        builder.add_rule(head, body);
    }
    return in_form(Transformation::reduce, std::move(builder).build(grammar.start()));
}

/// The same language: a variable is replaced by its bodies, or a piece of a body gets a variable.
Grammar reshaped(const Grammar& grammar, Random& random) {
    return edited(grammar, [&](Rules& rules) {
        const std::uint32_t chosen = random.below(rules.size());
        const auto [head, symbols] = Rules::value_type(rules[chosen]);
        const BodyView body = symbols;
        const std::uint32_t at = random.below(body.size() + 1);
        if (at < body.size() && body[at].is_variable() && !random.one_in(4)) {
            rules.erase(rules.begin() + chosen);
            for (const RuleId rule : grammar.rules_of(body[at].index())) {
                rules.emplace_back(head, concat(concat(body.first(at), grammar.body(rule)), body.subspan(at + 1)));
            }
        } else {
            const std::uint32_t length = random.below(body.size() - at + 1);
            const Variable fresh = grammar.variables().size();
            rules[chosen].second = concat(concat(body.first(at), Symbol::variable(fresh)), body.subspan(at + length));
            rules.emplace_back(fresh, concat(body.subspan(at, length), BodyView()));
        }
    });
}

/// Often another language, but a close one.
Grammar damaged(const Grammar& grammar, Random& random) {
    return edited(grammar, [&](Rules& rules) {
        Body& body = rules[random.below(rules.size())].second;
        if (body.size() > 1 && random.one_in(2)) {
            std::swap(body[random.below(body.size())], body.back());
        } else if (!body.empty() && random.one_in(2)) {
            body.erase(body.begin() + random.below(body.size()));
        } else {
            body.push_back(Symbol::variable(random.below(grammar.variables().size())));
        }
    });
}

bool is_ll1_with_rules(const Grammar& grammar) {
    return !grammar.rules().empty() && ll1_conflicts(grammar, FirstFollow(grammar)).empty();
}

Grammar reshaped_as_ll1(Grammar grammar, Random& random) {
    for (int step = 0; step < 6; ++step) {
        const Grammar next = in_form(Transformation::left_factor, reshaped(grammar, random));
        grammar = is_ll1_with_rules(next) ? next : grammar;
    }
    return grammar;
}

Comparison compared(const Grammar& left, const Grammar& right, std::uint64_t steps = 2'000'000) {
    Budget budget({.steps = steps});
    return compare_languages(left, right, budget);
}

bool is_proved(std::string_view left, std::string_view right, EquivalenceProof proof) {
    const Comparison verdict = compared(grammar_of(left), grammar_of(right));
    return std::holds_alternative<EquivalenceProof>(verdict) && std::get<EquivalenceProof>(verdict) == proof;
}

/// "<word" or ">word", then "?" if it is not known to be shortest.
std::string difference_text(const std::string& left, const std::string& right) {
    const Difference found = std::get<Difference>(compared(grammar_of(left), grammar_of(right)));
    const bool in_left = found.side == Side::left;
    return (in_left ? "<" : ">") + spell(grammar_of(in_left ? left : right), found.word) + (found.shortest ? "" : "?");
}

} // namespace

TEST_CASE("verdicts agree with brute force, and each proof is often found") {
    std::map<EquivalenceProof, int> proved;
    for (std::uint32_t seed = 0; seed < 1200; ++seed) {
        Random random(seed);
        const Grammar left = random_grammar(seed, {.terminals = 2});
        const Grammar same = seed % 4 == 0 ? in_form(Transformation::chomsky, left) : reshaped(left, random);
        const Grammar right = seed % 3 == 0 ? damaged(same, random) : same;
        INFO(show(left) << " and " << show(right));
        const std::array words{words_up_to(left, 6), words_up_to(right, 6)};
        const Comparison verdict = compared(left, right, 60'000);
        const auto* difference = std::get_if<Difference>(&verdict);
        if (difference == nullptr || difference->word.size() > 6) {
            REQUIRE(words[0] == words[1]);
        } else {
            const bool in_left = difference->side == Side::left;
            const std::string word = spell(in_left ? left : right, difference->word);
            REQUIRE((words[0].contains(word) == in_left && words[1].contains(word) != in_left));
            REQUIRE(difference->shortest);
            REQUIRE((word.empty() || words_up_to(left, word.size() - 1) == words_up_to(right, word.size() - 1)));
        }
        REQUIRE((difference == nullptr || seed % 3 == 0));
        if (const auto* proof = std::get_if<EquivalenceProof>(&verdict)) {
            ++proved[*proof];
        }
    }
    for (const EquivalenceProof proof : {EquivalenceProof::same_rules, EquivalenceProof::same_normal_form,
                                         EquivalenceProof::finite, EquivalenceProof::regular}) {
        CHECK(proved[proof] >= 20);
    }
}

TEST_CASE("renaming is always seen, and never claimed for different languages") {
    for (std::uint32_t seed = 0; seed < 600; ++seed) {
        Random random(seed);
        const Grammar left = in_form(Transformation::reduce, random_grammar(seed));
        const Grammar right = damaged(left, random);
        INFO(show(left) << " and " << show(right));
        Budget budget;
        REQUIRE(same_up_to_renaming(left, edited(left, [](Rules&) {}), budget));
        REQUIRE((!same_up_to_renaming(left, right, budget) || words_up_to(left, 6) == words_up_to(right, 6)));
    }
}

TEST_CASE("equivalence of LL(1) grammars is decided") {
    int equivalent = 0;
    int different = 0;
    for (std::uint32_t seed = 0; seed < 30'000; ++seed) {
        const Grammar left = in_form(Transformation::reduce, random_grammar(seed, {.terminals = 5, .body_length = 4}));
        if (left.rules().size() < 3 || !is_ll1_with_rules(left)) {
            continue;
        }
        Random random(seed);
        const Grammar one = reshaped_as_ll1(left, random);
        const Grammar other = reshaped_as_ll1(left, random);
        INFO(show(one) << " and " << show(other));
        Budget budget({.steps = 5'000'000});
        REQUIRE(equivalent_as_ll1(one, other, budget));
        ++equivalent;
        const Grammar near = damaged(other, random);
        INFO("or " << show(near));
        if (is_ll1_with_rules(near) && words_up_to(left, 7) != words_up_to(near, 7)) {
            REQUIRE_FALSE((equivalent_as_ll1(one, near, budget) || equivalent_as_ll1(near, one, budget)));
            ++different;
        }
    }
    CHECK(equivalent > 300);
    CHECK(different > 150);
}

TEST_CASE("pairs that need each proof") {
    CHECK(is_proved("S→aSb|SS|ε", "T→ε|TU|aUb; U→UU|aTb|ε; V→V", EquivalenceProof::same_rules));
    CHECK(is_proved("S→ACA; A→aAaD|B|C; B→bB|b; C→cS|ε; D→ε", "Z→S|ε; S→ACA|CA|AA|AC|A|C; A→aAa|B|C|aa; B→bB|b; C→cS|c",
                    EquivalenceProof::same_normal_form));
    CHECK(is_proved("S→AA; A→a|ε", "S→ε|a|aa", EquivalenceProof::finite));
    CHECK(is_proved("S→aS", "S→Sb", EquivalenceProof::finite));
    CHECK(is_proved("S→abS|a", "S→Sba|a", EquivalenceProof::regular));
    CHECK(is_proved("S→SS|aSa|ε", "S→aaS|ε", EquivalenceProof::regular));
    CHECK(is_proved("S→aSbS|ε", "S→aTS|ε; T→b|aTT", EquivalenceProof::ll1));
    CHECK(is_proved("E→E+T|T; T→(E)|x", "E→(E)R|xR; R→+E|ε", EquivalenceProof::ll1));
    // After a, each side has something optional left that the other reads as part of what follows.
    CHECK(is_proved("S→AX; A→aD; D→d|ε; X→eY|c; Y→(S)|dX", "S→aT; T→dU|U; U→c|eV; V→dU|(S)", EquivalenceProof::ll1));
}

TEST_CASE("differences beyond the exhaustive search are found") {
    CHECK(difference_text("S→aSb|ε", "S→aSb|ab") == "<");
    CHECK(difference_text("S→b|a", "S→c|a|b") == ">c");
    const std::string all = "S→aS|bS|cS|ε";
    const std::string long_word(30, 'a');
    CHECK(difference_text(all, all + "|T; T→" + long_word + "d") == ">" + long_word + "d");
    const std::string nested = "S→(S)S|aS|bS|cS|ε";
    const std::string found = difference_text(nested, nested + "|" + long_word + "d");
    CHECK((found.front() == '>' && found.back() == '?' && found.find(long_word + "d") != std::string::npos));
}

TEST_CASE("without a proof the verdict is unknown, with the length reached") {
    const Grammar ambiguous = grammar_of("S→SS|(S)|ε");
    const Grammar unambiguous = grammar_of("S→(S)S|ε");
    CHECK(std::get<UndecidedEquivalence>(compared(ambiguous, unambiguous, 200'000)).checked_length >= 10U);
    Budget no_time({.seconds = 0});
    CHECK_FALSE(std::get<UndecidedEquivalence>(compare_languages(ambiguous, unambiguous, no_time)).checked_length);
    const std::atomic<bool> cancelled = true;
    Budget stopped({.cancelled = &cancelled});
    CHECK_THROWS_AS(compare_languages(ambiguous, unambiguous, stopped), Exhausted);
}

} // namespace cfg::test
