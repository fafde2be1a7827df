// Random words of a variable. A table says which lengths each node of the binary grammar can have.
// A length is drawn first, then a derivation from the top down, among the choices that the table
// allows, so no attempt fails. Every word can come out, but they are not equally likely.
#pragma once

#include "grammar_core/parsing/binary_grammar.hpp"

#include <optional>
#include <random>

namespace cfg {

/// A seed gives the same words on every platform.
class RandomWords {
public:
    RandomWords(const Grammar& grammar, Variable variable, Length max_length, std::uint32_t seed, Budget& budget);

    /// A word with from `min_length` to `max_length` terminals, or nothing if there is none. Words may repeat.
    std::optional<Word> next(Budget& budget, Length min_length = 0);

private:
    struct Part {
        std::uint32_t node = 0;
        Length length = 0;
    };

    bool has_length(std::uint32_t node, Length length) const;
    bool can_make(const BinaryGrammar::Node& node, Length length, Budget& budget) const;
    void expand(Part part, std::vector<Part>& pending, Budget& budget);
    template <typename Item> Item pick(const std::vector<Item>& items) { return items[engine_() % items.size()]; }

    BinaryGrammar grammar_;
    std::vector<std::vector<Length>> lengths_; // of each node's non-empty words, in increasing order
    std::mt19937 engine_;
};

} // namespace cfg
