// A habit is one way in which people write grammars. It looks for its clues, and takes or doubts a decision of the
// dialect. The habits are grouped by how much of the file must be read before them.
#pragma once

#include "grammar_core/notation/cfg/habits/doubts.hpp"
#include "grammar_core/notation/cfg/symbols/reading.hpp"
#include "grammar_core/notation/cfg/symbols/vocabulary.hpp"

#include <array>

namespace cfg {

using HabitOfLines = void(const Source&, Dialect&);
HabitOfLines weigh_quotes;
HabitOfLines weigh_settings_file;
HabitOfLines weigh_arrow;
HabitOfLines weigh_colons;
HabitOfLines weigh_running_rules;

using HabitOfOutline = void(const Source&, const SyntaxTree&, Dialect&);
HabitOfOutline weigh_semicolons;

using HabitOfNames = void(const SyntaxTree&, const Vocabulary&, Dialect&);
HabitOfNames weigh_declared_style;
HabitOfNames weigh_letters_or_words;
HabitOfNames weigh_heads_of_letters;

using HabitOfFragments = void(const SyntaxTree&, const Notation&, const Fragments&, Dialect&);
HabitOfFragments weigh_undefined_variables;

/// It comes too late to change the reading, so it only says what else the file could mean.
using HabitInDoubt = void(const Reading&, Doubts&);
HabitInDoubt doubt_start;
HabitInDoubt doubt_arrow;
HabitInDoubt doubt_leading_bars;
HabitInDoubt doubt_signs;
HabitInDoubt doubt_final_signs;
HabitInDoubt doubt_terminals;
HabitInDoubt doubt_splits;
HabitInDoubt doubt_heads;
HabitInDoubt doubt_angles;

// In each list, a habit sees what those before it have decided.
inline constexpr std::array habits_of_lines = {weigh_quotes, weigh_settings_file, weigh_arrow, weigh_colons,
                                               weigh_running_rules};
inline constexpr std::array habits_of_outline = {weigh_semicolons};
inline constexpr std::array habits_of_names = {weigh_declared_style, weigh_letters_or_words, weigh_heads_of_letters};
inline constexpr std::array habits_of_fragments = {weigh_undefined_variables};
inline constexpr std::array doubts_about_rules = {doubt_start, doubt_arrow, doubt_leading_bars, doubt_signs,
                                                  doubt_final_signs};
inline constexpr std::array doubts_about_symbols = {doubt_terminals, doubt_splits, doubt_heads, doubt_angles};

} // namespace cfg
