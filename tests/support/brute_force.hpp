// Slow answers taken straight from the definitions. Nothing here calls the product's algorithms.
#pragma once

#include "grammar_core/model/grammar.hpp"

#include <map>
#include <set>

namespace cfg::test {

/// A word as one byte for each terminal. A name of one byte stands for itself, and a longer name
/// gets the same byte in every grammar, so words of different grammars can be compared.
std::string spell(const Grammar& grammar, const Word& word);

/// The words of the language up to a length, with their numbers of trees counted up to `cap`.
std::map<std::string, unsigned> tree_counts(const Grammar& grammar, std::size_t max_length, unsigned cap);

std::set<std::string> words_up_to(const Grammar& grammar, std::size_t max_length);

/// A set of sentential forms: the given symbols, with gaps before and after them.
struct Pattern {
    enum class Gap : std::uint8_t { nothing, terminals, anything };
    Gap before = Gap::nothing;
    Body middle{};
    Gap after = Gap::nothing;
};

/// Whether `from` ⇒* α for some α in the pattern. Exact: no length is bounded.
bool derives_match(const Grammar& grammar, BodyView from, const Pattern& pattern);
bool derives_match(const Grammar& grammar, Variable from, const Pattern& pattern);

/// Whether the rules, in this order, are a complete leftmost derivation of the word from the start.
bool is_derivation_of(const Grammar& grammar, const std::vector<RuleId>& rules, const Word& word);

} // namespace cfg::test
