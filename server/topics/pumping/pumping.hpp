// The pumping lemma, shown on one word.
#pragma once

#include "grammar_core/parsing/pumping.hpp"
#include "server/topics/membership/membership.hpp"

namespace cfgls {

/// How many trees of a word are worth trying.
inline constexpr std::size_t trees_for_pumping = 16;
/// The powers shown are 0, 1, ….
inline constexpr std::uint32_t pumped_words = 4;

/// From the first tree that has a split.
std::optional<cfg::Pumping> pump_trees(const cfg::Grammar& grammar, const std::vector<cfg::Tree>& trees);
/// For one of the first words that have a split. Nothing if the language is finite.
std::optional<cfg::Pumping> pump_short_word(const cfg::Grammar& grammar, cfg::Budget& budget);

/// `word` is the word that was asked about, if any.
Page pumping_page(const GrammarText& text, const std::optional<cfg::Pumping>& split, const Membership* word,
                  cfg::Budget& budget, const Wording& say);

} // namespace cfgls
