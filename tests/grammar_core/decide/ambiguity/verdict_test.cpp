#include "grammar_core/parsing/words.hpp"
#include "tests/grammar_core/decide/ambiguity/samples.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/grammars.hpp"

namespace cfg::test {
namespace {

using Kind = AmbiguityVerdict::Kind;

AmbiguityVerdict verdict_of(const Grammar& grammar, std::uint32_t witnesses = 1, std::uint64_t steps = 20'000'000) {
    Budget budget({.steps = steps});
    AmbiguityVerdict verdict = decide_ambiguity(grammar, budget, {.witnesses = witnesses});
    REQUIRE((verdict.kind == Kind::ambiguous) == !verdict.witnesses.empty());
    REQUIRE((verdict.kind == Kind::unambiguous) == (verdict.proof != Proof::no_proof));
    for (const Witness& witness : verdict.witnesses) {
        require_valid(grammar, witness);
    }
    return verdict;
}

std::multiset<Cause> causes_of(std::string_view text, std::uint32_t witnesses = 1) {
    std::multiset<Cause> causes;
    for (const Witness& witness : verdict_of(grammar_of(text), witnesses).witnesses) {
        causes.insert(witness.cause);
    }
    return causes;
}

/// X0 derives only the word of 2ⁿ letters a.
std::string doubling_rules(unsigned n) {
    std::string text;
    for (unsigned i = 0; i < n; ++i) {
        const std::string next = "X" + std::to_string(i + 1);
        text.append("; X").append(std::to_string(i)).append("→").append(next).append(" ").append(next);
    }
    return text + "; X" + std::to_string(n) + "→a";
}

} // namespace

TEST_CASE("verdicts agree with brute force") {
    for (const Sample& sample : ambiguity_samples()) {
        INFO(show(sample.grammar));
        const AmbiguityVerdict verdict = verdict_of(sample.grammar, 1, 100'000);
        if (sample.ambiguous_at != no_length) {
            REQUIRE(verdict.kind == Kind::ambiguous);
            REQUIRE(verdict.witnesses.size() == 1);
            REQUIRE(verdict.witnesses[0].word.size() == sample.ambiguous_at);
            REQUIRE(verdict.witnesses[0].shortest);
            REQUIRE(verdict.checked_length.value_or(no_length) + 1 == sample.ambiguous_at);
        } else if (verdict.kind == Kind::ambiguous) {
            REQUIRE(verdict.witnesses[0].word.size() > brute_force_length);
        } else if (verdict.proof == Proof::finite_language) {
            Budget budget;
            REQUIRE(language_size(sample.grammar, sample.grammar.start(), budget) == LanguageSize::finite);
        }
    }
}

TEST_CASE("further witnesses are valid, sorted, and called shortest only if they are") {
    for (const Sample& sample : std::span(ambiguity_samples()).first(300)) {
        INFO(show(sample.grammar));
        std::size_t previous = 0;
        for (const Witness& witness : verdict_of(sample.grammar, 4, 40'000).witnesses) {
            REQUIRE(witness.word.size() >= std::exchange(previous, witness.word.size()));
            if (sample.ambiguous_at != no_length) {
                REQUIRE(witness.shortest == (witness.word.size() == sample.ambiguous_at));
            }
        }
    }
}

TEST_CASE("the reason is the most familiar that applies") {
    for (const auto& [text, proof] : std::map<std::string, Proof>{
             {"S→aSb|ε", Proof::ll1},
             {"S→aSb|ab", Proof::lr0},
             {"E→E+T|T; T→T*F|F; F→(E)|a", Proof::slr1},
             {"S→L=R|R; L→*R|a; R→L", Proof::lalr1},
             {"S→aAd|bBd|aBe|bAe; A→c|cc; B→c", Proof::lr1},
             {"S→Aab|Bac; A→x; B→x", Proof::finite_language},
             {"S→aSa|bSb|a|b|ε", Proof::horizontal_vertical},
             {"S→Aab|Bac|(S); A→x; B→x", Proof::noncanonical},
         }) {
        INFO(text);
        CHECK(verdict_of(grammar_of(text)).proof == proof);
    }
}

TEST_CASE("a witness too long for the search by length is not called shortest") {
    // The words of W up to length 40 are far too many to list.
    const std::string_view text = "S→W|K K K K K E; K→k k k k k k k k; E→E+E|x; W→aW|bWb|cWcc|dWddd|w";
    const AmbiguityVerdict verdict = verdict_of(grammar_of(text), 1, 1'000'000);
    CHECK(verdict.witnesses.at(0).word.size() == 45);
    CHECK_FALSE(verdict.witnesses.at(0).shortest);
    CHECK(verdict.checked_length < 44U);
}

TEST_CASE("useless rules make nothing ambiguous") {
    CHECK(verdict_of(grammar_of("S→a|BC; B→b|bB|Bb; C→Cc")).kind == Kind::unambiguous);
    CHECK(verdict_of(grammar_of("S→a; U→U|u")).kind == Kind::unambiguous);
    CHECK(verdict_of(grammar_of("S→Sa|Sb|S")).proof == Proof::empty_language);
}

TEST_CASE("shortest witnesses of grammars that other tools get wrong") {
    for (const auto& [text, word] : std::map<std::string, std::string>{
             {"S→A|B; A→ε; B→ε", ""}, {"E→EEE|1|ε", ""}, {"S→aS|D; D→D|d", "d"}, {"S→CaBC|B; B→ε; C→BSB", "aa"}}) {
        const Grammar grammar = grammar_of(text);
        CHECK(spell(grammar, verdict_of(grammar).witnesses.at(0).word) == word);
    }
}

TEST_CASE("the fork is the ambiguous node, above the parting") {
    const Witness witness = verdict_of(grammar_of("S→(E); E→E+E|a")).witnesses.at(0);
    CHECK(witness.fork == 1);
    CHECK(witness.parting == 2);
}

TEST_CASE("causes are named only when the trees have their shape") {
    for (const auto& [text, cause] : std::map<std::string, Cause>{
             {"E→E+E|a", Cause::associativity},
             {"S→SS|a", Cause::associativity},
             {"E→P|a; P→EOE; O→+", Cause::associativity},
             {"E→-E|E+a|a", Cause::precedence},
             {"E→-E|E!|a", Cause::precedence},
             {"S→iS|iSeS|x", Cause::dangling_else},
             {"S→I|x; I→ictSE; E→eS|ε", Cause::dangling_else},
             {"S→aA; A→B|ε; B→ε", Cause::empty_word},
             {"S→A|a; A→S", Cause::cycle},
             {"S→SA|a; A→ε", Cause::cycle},
             {"S→A|B; A→a; B→a", Cause::other},
             {"S→AA; A→a|ε", Cause::other},
             {"S→aS|Sa|a", Cause::other},
             {"S→aS|aaS|b", Cause::other},
         }) {
        INFO(text);
        CHECK(causes_of(text) == std::multiset{cause});
    }
}

TEST_CASE("independent ambiguities are reported once each") {
    using enum Cause;
    CHECK(causes_of("E→E+E|E*E|a", 9) == std::multiset{associativity, associativity, precedence});
    CHECK(causes_of("E→E+E|E*E|a", 2).size() == 2);
    CHECK(causes_of("S→iS|iSeS|x", 9) == std::multiset{dangling_else});
    CHECK(causes_of("S→iS|iSeS|E; E→E+E|a", 9) == std::multiset{dangling_else, associativity});
    CHECK(causes_of("S→S|a|b|c", 9) == std::multiset{cycle});
}

TEST_CASE("exponentially long words stay within the memory") {
    for (const unsigned n : {24U, 40U}) {
        Budget budget({.bytes = 1U << 20U, .steps = 2'000'000});
        const AmbiguityVerdict verdict = decide_ambiguity(grammar_of("S→X0 A; A→A|b" + doubling_rules(n)), budget);
        CHECK(verdict.kind == Kind::unknown);
        CHECK(verdict.checked_length >= 1U << 24U);
    }
    CHECK(verdict_of(grammar_of("S→X0 A; A→A|b" + doubling_rules(7))).witnesses.at(0).word.size() == 129);
}

TEST_CASE("thousands of alternatives do not keep the searches from starting") {
    std::string text = "S→S S";
    for (const std::uint32_t i : Indices(0, 4000)) {
        text.append("|t").append(std::to_string(i)).append(" u").append(std::to_string(i));
    }
    CHECK(verdict_of(grammar_of(text), 1, 10'000'000).kind == Kind::ambiguous);
}

TEST_CASE("cancellation escapes, and the end of the time does not") {
    const Grammar grammar = grammar_of("S→SaS|b");
    const std::atomic<bool> cancelled{true};
    Budget stopped({.cancelled = &cancelled});
    CHECK_THROWS_AS(decide_ambiguity(grammar, stopped), Exhausted);
    Budget late({.seconds = 0});
    CHECK(decide_ambiguity(grammar, late).kind == Kind::unknown);
}

TEST_CASE("progress reports each longer checked length") {
    std::vector<Length> lengths;
    Budget budget;
    decide_ambiguity(grammar_of("S→SaS|b"), budget, {.progress = [&](Length length) { lengths.push_back(length); }});
    CHECK(lengths == std::vector<Length>{0, 1, 2, 3, 4});
}

TEST_CASE("a share spends the steps of the whole and gives back its memory") {
    Budget whole({.bytes = 100, .steps = 50'000});
    whole.allocate(40);
    {
        BudgetShare share(whole, 10'000);
        share.allocate(60);
        CHECK_THROWS_AS(share.allocate(1), Exhausted);
        CHECK_THROWS_AS(share.spend(20'000), Exhausted);
    }
    CHECK(whole.steps() == 20'000);
    CHECK(whole.bytes() == 40);
    BudgetShare rest(whole, 1'000'000);
    CHECK_THROWS_AS(rest.spend(30'001), Exhausted);
}

} // namespace cfg::test
