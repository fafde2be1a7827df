// Earley's parser, for any context-free grammar. It takes cubic time at worst, quadratic time on
// unambiguous grammars and linear time on LR grammars. earley.cpp has the algorithm.
#pragma once

#include "grammar_core/parsing/dotted_rules.hpp"

#include <optional>

namespace cfg {

/// Why a word is not in the language.
struct Rejection {
    /// The length of its longest prefix that begins a word of the language (0 if that is empty).
    std::uint32_t position = 0;
    /// The terminals that can follow this prefix, in increasing order, then `end_of_input` if the
    /// prefix is itself in the language. Empty only for the empty language.
    std::vector<Terminal> expected{};
};

struct Parse {
    /// Empty when the word is rejected.
    Forest forest;
    std::optional<Rejection> rejection;
};

/// Prepared once, in linear time, for any number of words. It keeps no reference to the grammar.
/// A word may hold numbers that are no terminal of the grammar, such as `none`: nothing matches them.
class EarleyParser {
public:
    /// All the trees can take cubic memory. One takes quadratic memory at worst.
    enum class Keep : std::uint8_t { all_trees, one_tree };

    explicit EarleyParser(const Grammar& grammar) : rules_(grammar) {}

    bool accepts(const Word& word, Budget& budget) const;
    Parse parse(const Word& word, Budget& budget, Keep keep = Keep::all_trees) const;

private:
    DottedRules rules_;
};

} // namespace cfg
