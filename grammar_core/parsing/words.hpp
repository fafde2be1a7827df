// The words of a variable: shortest first, then in the dictionary order of the terminals' names.
//
// The words of length n of a pair XY are the uv with u in X, v in Y and |u| + |v| = n. For each |u|
// they come out sorted, so merging gives a sorted list without repeats. The first k words of the
// result need only the first k of each part, and a part that always has c terminals around it is
// needed only up to length n − c. These two cuts make the first words of a huge grammar cheap.
#pragma once

#include "grammar_core/model/memory_meter.hpp"
#include "grammar_core/parsing/binary_grammar.hpp"

namespace cfg {

enum class LanguageSize : std::uint8_t { empty, finite, infinite };

LanguageSize language_size(const Grammar& grammar, Variable variable, Budget& budget);

struct WordLimits {
    Length max_length = too_long - 1;
    std::size_t max_count = std::numeric_limits<std::size_t>::max();
};

std::vector<Word> first_words(const Grammar& grammar, Variable variable, const WordLimits& limits, Budget& budget);

/// Gives the words one length at a time. It is of no further use once it has thrown Exhausted.
class WordEnumerator {
public:
    WordEnumerator(const Grammar& grammar, Variable variable, Budget& budget);

    /// The length that `advance` will do next; `no_length` when no word is left.
    Length next_length() const { return next_length_; }
    /// Finds the first words of the next length, and returns their number, which may be 0.
    /// `at_most` is at least 1, and must not grow from one call to the next.
    std::size_t advance(std::size_t at_most);
    /// One of the words that `advance` has just found.
    Word word(std::size_t index) const;

private:
    /// Sorted words of one length, end to end. A letter is the rank of a terminal's name.
    struct Layer {
        Length length = 0;
        std::vector<std::uint32_t> letters{};
    };
    class Merger;

    const Layer* find_layer(std::uint32_t node, Length length) const;
    void add_layer(std::uint32_t node, Length length, std::size_t at_most);

    Budget& budget_;
    MemoryMeter memory_;
    BinaryGrammar grammar_;
    Length longest_;
    Length next_length_;
    Length current_length_ = 0;
    std::vector<Length> contexts_;
    std::vector<std::uint32_t> order_; // each node after those that it needs for the same length of the root
    std::vector<Terminal> terminal_of_rank_;
    std::vector<std::uint32_t> rank_of_terminal_;
    std::vector<std::vector<Layer>> layers_; // those that are not empty, by node and then by length
};

} // namespace cfg
