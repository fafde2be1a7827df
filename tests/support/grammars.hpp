// Grammars for tests, made without the product's reader.
#pragma once

#include "grammar_core/model/grammar.hpp"

#include <random>

namespace cfg::test {

/// Reads "S→aSb|ε; T→S' id". A body with spaces is split at them, any other into bytes unless it is a head.
/// Heads and names that start with a capital are variables.
Grammar grammar_of(std::string_view text);

/// The same notation, always with spaces: "S→a S b|ε; T→S' id".
std::string show(const Grammar& grammar);

/// Gives the same numbers on every platform, unlike the standard distributions.
class Random {
public:
    explicit Random(std::uint32_t seed) : engine_(seed) {}
    std::uint32_t below(std::size_t bound) { return static_cast<std::uint32_t>(engine_() % bound); }
    bool one_in(std::size_t odds) { return below(odds) == 0; }
    template <typename Container> const auto& pick(const Container& items) { return items[below(std::size(items))]; }

private:
    std::mt19937 engine_;
};

struct Shape {
    std::uint32_t variables = 4;
    std::uint32_t terminals = 3;
    std::uint32_t alternatives = 3;
    std::uint32_t body_length = 3;
};

/// Each number in `shape` is a maximum. ε-rules, cycles, useless and ruleless variables are all frequent.
Grammar random_grammar(std::uint32_t seed, const Shape& shape = {});

} // namespace cfg::test
