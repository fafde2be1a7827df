#include "tests/grammar_core/decide/ambiguity/samples.hpp"

#include "tests/support/brute_force.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/grammars.hpp"

namespace cfg::test {
namespace {

enum class SampleStyle : std::uint8_t { mostly_terminals, linear, bracketed, twin_terminals };

std::string sample_body(Random& random, SampleStyle style, std::string_view variables) {
    const auto letters = [&](std::uint32_t most) {
        std::string text(random.below(most + 1), ' ');
        for (char& letter : text) {
            letter = random.pick(std::string_view(style == SampleStyle::mostly_terminals ? "aabbc" : "ab"));
        }
        return text;
    };
    std::string body = letters(style == SampleStyle::linear ? 2 : 1);
    for (std::uint32_t count = style == SampleStyle::linear ? 1 : 1 + random.below(2); count > 0; --count) {
        std::string part = random.pick(variables) + letters(style == SampleStyle::linear ? 2 : 1);
        body += style == SampleStyle::bracketed && random.one_in(2) ? "(" + part + ")" : part;
    }
    return body;
}

// Every variable has a rule without variables, so little of the grammar is useless.
Grammar productive_sample(std::uint32_t seed, SampleStyle style) {
    Random random(seed);
    const std::string_view variables = std::string_view("SABC").substr(0, 1 + random.below(4));
    constexpr std::array<std::string_view, 6> ends{"ε", "a", "b", "c", "ab", "aa"};
    std::string text;
    for (const char variable : variables) {
        text += variable + std::string("→") + std::string(random.pick(ends));
        for (std::uint32_t count = 1 + random.below(2); count > 0; --count) {
            std::string body = sample_body(random, style, variables);
            text += "|" + body;
            if (style == SampleStyle::twin_terminals && !random.one_in(6)) {
                std::replace(body.begin(), body.end(), 'b', 'd');
                text += "|" + body;
            }
        }
        text += "; ";
    }
    return grammar_of(text);
}

Grammar sample_grammar(std::uint32_t seed) {
    switch (seed % 6) {
    case 0: return random_grammar(seed);
    case 1: return random_grammar(seed, {.variables = 6, .terminals = 4, .alternatives = 2, .body_length = 4});
    case 2: return productive_sample(seed, SampleStyle::mostly_terminals);
    case 3: return productive_sample(seed, SampleStyle::linear);
    case 4: return productive_sample(seed, SampleStyle::twin_terminals);
    default: return productive_sample(seed, SampleStyle::bracketed);
    }
}

} // namespace

Sample ambiguity_sample(std::uint32_t seed) {
    Sample sample{sample_grammar(seed)};
    // Short words first: ambiguous grammars are the ones with many long words.
    for (const Length bound : {brute_force_length / 2, brute_force_length}) {
        for (const auto& [word, trees] : tree_counts(sample.grammar, bound, 2)) {
            sample.ambiguous_at = std::min(sample.ambiguous_at, trees > 1 ? size32(word) : no_length);
        }
        if (sample.ambiguous_at != no_length) {
            break;
        }
    }
    return sample;
}

const std::vector<Sample>& ambiguity_samples() {
    static const std::vector<Sample> samples = [] {
        std::vector<Sample> made;
        for (const std::uint32_t seed : Indices(0, 2500)) {
            made.push_back(ambiguity_sample(seed));
        }
        return made;
    }();
    return samples;
}

void require_valid(const Grammar& grammar, const Witness& witness) {
    const Tree& first = witness.trees[0];
    const Tree& second = witness.trees[1];
    REQUIRE(is_derivation_of(grammar, first, witness.word));
    REQUIRE(is_derivation_of(grammar, second, witness.word));
    REQUIRE(first.at(witness.parting) != second.at(witness.parting));
    REQUIRE(std::equal(first.begin(), first.begin() + witness.parting, second.begin()));
    REQUIRE(witness.fork <= witness.parting);
}

} // namespace cfg::test
