// A habit is one way in which people write grammars. It looks for its clues, and takes or doubts a decision of the
// dialect. The habits are grouped by how much of the file must be read before them.
#pragma once

#include "grammar_core/notation/cfg/habits/doubts.hpp"
#include "grammar_core/notation/cfg/layout/habits.hpp"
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

/// Such a habit, in a list of those that mark lines.
template <HabitOfLines* Weigh> void of_lines(Markup& markup) {
    Weigh(markup.source, markup.dialect);
    markup.follow_dialect();
}

HabitOfLayout weigh_semicolons;

using HabitOfNames = void(const SyntaxTree&, const Vocabulary&, Dialect&);
HabitOfNames weigh_declared_style;
HabitOfNames weigh_letters_or_words;
HabitOfNames weigh_heads_of_letters;

using HabitOfFragments = void(const SyntaxTree&, const Notation&, const Fragments&, Doubts&);
HabitOfFragments weigh_undefined_variables;
HabitOfFragments weigh_empty_word;
HabitOfFragments weigh_tokens;

/// It comes too late to change the reading, so it only says what else the file could mean.
using HabitInDoubt = void(const Reading&, Doubts&);
HabitInDoubt doubt_start;
HabitInDoubt doubt_arrow;
HabitInDoubt doubt_lack_of_rules;
HabitInDoubt doubt_outer_bars;
HabitInDoubt doubt_lone_bars;
HabitInDoubt doubt_epsilons;
HabitInDoubt doubt_comments;
HabitInDoubt doubt_patterns;
HabitInDoubt doubt_signs;
HabitInDoubt doubt_final_signs;
HabitInDoubt doubt_joining_signs;
HabitInDoubt doubt_quoted_variables;
HabitInDoubt doubt_keywords;
HabitInDoubt doubt_letters_of_alphabet;
HabitInDoubt doubt_terminals;
HabitInDoubt doubt_splits;
HabitInDoubt doubt_split_signs;
HabitInDoubt doubt_words;
HabitInDoubt doubt_heads;
HabitInDoubt doubt_angles;

/// The doubt about the start, if the file should be read again with the other one. Version 1 refused such files.
const Guess* likelier_start(const Reading& reading);

// In each list, a habit sees what those before it have decided.
inline constexpr std::array habits_of_any_text = {mark_block_comments, mark_comment_lines, pin_declared_signs,
                                                  of_lines<weigh_quotes>, of_lines<weigh_settings_file>};
inline constexpr std::array habits_of_heads = {
    mark_indented_alternatives, mark_rule_labels,      mark_set_of_rules,      mark_wrapped_symbols,
    mark_loose_angles,          mark_signed_names,     mark_numbered_names,    mark_arrows,
    mark_spaced_heads,          of_lines<weigh_arrow>, of_lines<weigh_colons>, of_lines<weigh_running_rules>,
    mark_shared_lines};
inline constexpr std::array habits_of_outline = {
    mark_token_definitions, mark_front_matter, weigh_foreign_layout, weigh_terminators, mark_wrapped_lines,
    mark_back_matter,       mark_notes};
inline constexpr std::array habits_of_bodies = {
    mark_rule_numbers,      mark_weights,      mark_punctuation,  mark_glued_quotes,   mark_patterns, mark_lone_quotes,
    mark_bars_as_terminals, mark_other_quotes, mark_other_bars,   mark_spaces_as_bars, doubt_lexicon, doubt_one_of,
    mark_operators,         mark_powers,       mark_spaced_names, weigh_semicolons};
inline constexpr std::array habits_of_names = {weigh_declared_style, weigh_letters_or_words, weigh_heads_of_letters};
inline constexpr std::array habits_of_fragments = {weigh_undefined_variables, weigh_empty_word, weigh_tokens};
inline constexpr std::array doubts_about_rules = {
    doubt_lack_of_rules, doubt_start,         doubt_arrow,    doubt_outer_bars, doubt_lone_bars,       doubt_signs,
    doubt_final_signs,   doubt_joining_signs, doubt_comments, doubt_patterns,   doubt_quoted_variables};
inline constexpr std::array doubts_about_symbols = {doubt_epsilons,    doubt_terminals, doubt_splits,
                                                    doubt_split_signs, doubt_words,     doubt_heads,
                                                    doubt_angles,      doubt_keywords,  doubt_letters_of_alphabet};

} // namespace cfg
