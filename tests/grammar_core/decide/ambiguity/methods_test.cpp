// Each method alone, so that none can hide behind a quicker one.
#include "grammar_core/analysis/lr/classes.hpp"
#include "grammar_core/decide/ambiguity/approximation.hpp"
#include "grammar_core/decide/ambiguity/conflict_search.hpp"
#include "grammar_core/decide/ambiguity/horizontal_vertical.hpp"
#include "grammar_core/decide/ambiguity/length_search.hpp"
#include "grammar_core/decide/ambiguity/noncanonical.hpp"
#include "grammar_core/decide/ambiguity/random_search.hpp"
#include "grammar_core/decide/ambiguity/subgrammar.hpp"
#include "grammar_core/decide/ambiguity/witnesses.hpp"
#include "tests/grammar_core/decide/ambiguity/samples.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/grammars.hpp"

namespace cfg::test {
namespace {

using ProofMethod = std::function<bool(const Grammar&, Budget&)>;
using Search = std::function<void(const Grammar&, Budget&, const OnAmbiguity&)>;

bool succeeds(const ProofMethod& method, const Grammar& grammar, std::uint64_t steps) {
    try {
        Budget budget({.steps = steps});
        return method(grammar, budget);
    } catch (const Exhausted&) {
        return false;
    }
}

bool is_lr1(const Grammar& grammar, Budget& budget) { return lr_classes(grammar, budget).lr1 == true; }

bool passes_noncanonical_test(const Grammar& grammar, Budget& budget) {
    return !suspect_rules(LalrParser(grammar, budget), budget);
}

bool gets_stuck_after_conflicts(const Grammar& grammar, Budget& budget) {
    return search_from_conflicts(LalrParser(grammar, budget), budget, [](const TreePair&) { return false; });
}

bool exhausts_language(const Grammar& grammar, Budget& budget) {
    return search_by_length(grammar, budget, [](const TreePair&) { return true; }, [](Length) { return true; });
}

/// Requires that the proof holds for no ambiguous sample. Returns how many it proves that are not LR(1).
unsigned check_proof(const ProofMethod& proof) {
    unsigned beyond_lr1 = 0;
    for (const Sample& sample : ambiguity_samples()) {
        const Subgrammar useful(sample.grammar);
        if (!useful.grammar().rules().empty() && succeeds(proof, useful.grammar(), 20'000)) {
            INFO(show(sample.grammar));
            REQUIRE(sample.ambiguous_at == no_length);
            beyond_lr1 += succeeds(is_lr1, sample.grammar, Budget::all_steps) ? 0U : 1U;
        }
    }
    return beyond_lr1;
}

/// Requires that all that the search reports is valid. Returns the percentage of ambiguous samples that it finds.
unsigned check_search(std::uint64_t steps, const Search& search) {
    unsigned ambiguous = 0;
    unsigned found = 0;
    for (const Sample& sample : ambiguity_samples()) {
        INFO(show(sample.grammar));
        const Subgrammar useful(sample.grammar);
        Witnesses witnesses(sample.grammar, 3);
        unsigned reports = 0;
        const ProofMethod method = [&](const Grammar& grammar, Budget& budget) {
            search(grammar, budget, [&](const TreePair& trees) {
                REQUIRE((trees[0] != trees[1] && yield(grammar, trees[0]) == yield(grammar, trees[1])));
                witnesses.add({useful.in_whole(trees[0]), useful.in_whole(trees[1])}, budget);
                return ++reports < 3;
            });
            return true;
        };
        if (!useful.grammar().rules().empty()) {
            succeeds(method, useful.grammar(), sample.ambiguous_at == no_length ? 5'000 : steps);
        }
        for (const Witness& witness : witnesses.list(0)) {
            require_valid(sample.grammar, witness);
        }
        if (sample.ambiguous_at != no_length) {
            ++ambiguous;
            found += witnesses.empty() ? 0U : 1U;
        }
    }
    return 100 * found / ambiguous;
}

bool accepts_word(const LetterAutomaton& automaton, const Grammar& grammar, const std::string& word) {
    std::uint32_t state = 0;
    for (const char letter : word) {
        const std::vector<LetterAutomaton::Step>& steps = automaton.states[state].steps;
        const auto step = std::find_if(steps.begin(), steps.end(), [&](LetterAutomaton::Step known) {
            return grammar.terminal_name(known.letter)[0] == letter;
        });
        if (step == steps.end()) {
            return false;
        }
        state = step->target;
    }
    return automaton.states[state].accepts;
}

bool proves(const ProofMethod& proof, std::string_view text) { return succeeds(proof, grammar_of(text), 1'000'000); }

} // namespace

TEST_CASE("no ambiguous grammar is LR(1)") { check_proof(is_lr1); }

TEST_CASE("no ambiguous grammar passes the horizontal and vertical test") {
    CHECK(check_proof(passes_horizontal_vertical_test) >= 100);
}

TEST_CASE("no ambiguous grammar passes the noncanonical test") { CHECK(check_proof(passes_noncanonical_test) >= 50); }

TEST_CASE("in no ambiguous grammar do both parsers always get stuck") {
    CHECK(check_proof(gets_stuck_after_conflicts) >= 20);
}

TEST_CASE("no ambiguous grammar has its language exhausted") {
    check_proof(exhausts_language);
    CHECK(proves(exhausts_language, "S→Aab|Bac; A→x; B→x"));
    CHECK_FALSE(proves(exhausts_language, "S→aS|b"));
}

TEST_CASE("the proofs beyond LR(1) have different strengths") {
    const std::string_view palindromes = "S→aSa|bSb|a|b|ε";
    CHECK(proves(passes_horizontal_vertical_test, palindromes));
    CHECK_FALSE(proves(passes_noncanonical_test, palindromes));
    CHECK(proves(passes_noncanonical_test, "S→ACa|BCb; A→x; B→x; C→(C)C|ε"));
    // Without unfolding, the approximations do not know which bracket closes the first.
    CHECK(proves(passes_horizontal_vertical_test, "S→(S)S|ε"));
    // These need letters to be counted.
    CHECK(proves(passes_horizontal_vertical_test, "S→A|B; A→aAb|ε; B→aBbb|abb"));
    CHECK(proves(passes_horizontal_vertical_test, "S→A|B; A→aAb|P; P→aP|a; B→aBb|Q; Q→bQ|b"));
    CHECK_FALSE(proves(passes_horizontal_vertical_test, "S→A|B; A→aAb|ε; B→aaBb|aBbb|aab"));
}

TEST_CASE("regular approximations hold every word") {
    for (const Sample& sample : std::span(ambiguity_samples()).first(300)) {
        INFO(show(sample.grammar));
        Budget budget;
        const LetterAutomaton automaton = regular_approximations(sample.grammar, budget)[sample.grammar.start()];
        for (const std::string& word : words_up_to(sample.grammar, 4)) {
            REQUIRE(accepts_word(automaton, sample.grammar, word));
        }
    }
}

TEST_CASE("setting aside harmless rules and redundant terminals keeps the least ambiguous length") {
    std::array<unsigned, 2> narrowed{};
    for (const Sample& sample : ambiguity_samples()) {
        if (sample.ambiguous_at == no_length) {
            continue;
        }
        INFO(show(sample.grammar));
        Budget budget;
        const Subgrammar useful(sample.grammar);
        const std::array kept{
            rules_without_redundant_terminals(useful.grammar(), budget),
            suspect_rules(LalrParser(useful.grammar(), budget), budget).value_or(std::vector<bool>())};
        for (const std::uint32_t way : indices(kept)) {
            REQUIRE(kept[way].size() == useful.grammar().rules().size());
            const Subgrammar smaller = useful.keeping(kept[way]);
            if (smaller.grammar().size() < useful.grammar().size()) {
                ++narrowed[way];
                const auto counts = tree_counts(smaller.grammar(), sample.ambiguous_at, 2);
                REQUIRE(std::any_of(counts.begin(), counts.end(), [](const auto& entry) { return entry.second > 1; }));
            }
        }
    }
    CHECK(narrowed[0] >= 10);
    CHECK(narrowed[1] >= 10);
}

TEST_CASE("the search by length finds valid witnesses") {
    CHECK(check_search(20'000, [](const Grammar& grammar, Budget& budget, const OnAmbiguity& on_ambiguity) {
              search_by_length(grammar, budget, on_ambiguity, [](Length) { return true; });
          }) == 100);
}

TEST_CASE("the search from conflicts finds valid witnesses") {
    CHECK(check_search(500'000, [](const Grammar& grammar, Budget& budget, const OnAmbiguity& on_ambiguity) {
              search_from_conflicts(LalrParser(grammar, budget), budget, on_ambiguity);
          }) >= 95);
}

TEST_CASE("the random search finds valid witnesses") {
    CHECK(check_search(50'000, [](const Grammar& grammar, Budget& budget, const OnAmbiguity& on_ambiguity) {
              std::mt19937 random(size32(grammar));
              search_random_words(grammar, random, budget, on_ambiguity);
          }) >= 95);
}

} // namespace cfg::test
