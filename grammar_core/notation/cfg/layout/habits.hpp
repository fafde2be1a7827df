// The habits that mark lines. habits/habits.hpp gives their order.
#pragma once

#include "grammar_core/notation/cfg/layout/markup.hpp"

namespace cfg {

using HabitOfLayout = void(Markup&);

HabitOfLayout mark_block_comments;
HabitOfLayout mark_comment_lines;
HabitOfLayout pin_declared_signs;

// Where a rule starts.
HabitOfLayout mark_indented_alternatives;
HabitOfLayout mark_rule_labels;
HabitOfLayout mark_set_of_rules;
HabitOfLayout mark_wrapped_symbols;
HabitOfLayout mark_loose_angles;
HabitOfLayout mark_signed_names;
HabitOfLayout mark_numbered_names;
HabitOfLayout mark_arrows;
HabitOfLayout mark_spaced_heads;
HabitOfLayout mark_shared_lines;

// What is no rule, and where a rule ends.
HabitOfLayout mark_token_definitions;
HabitOfLayout mark_front_matter;
HabitOfLayout weigh_foreign_layout;
HabitOfLayout weigh_terminators;
HabitOfLayout mark_wrapped_lines;
HabitOfLayout mark_back_matter;
HabitOfLayout mark_notes;

// Inside the bodies.
HabitOfLayout mark_rule_numbers;
HabitOfLayout mark_weights;
HabitOfLayout mark_punctuation;
HabitOfLayout mark_glued_quotes;
HabitOfLayout mark_patterns;
HabitOfLayout mark_lone_quotes;
HabitOfLayout mark_bars_as_terminals;
HabitOfLayout mark_other_quotes;
HabitOfLayout mark_other_bars;
HabitOfLayout mark_spaces_as_bars;
HabitOfLayout doubt_lexicon;
HabitOfLayout doubt_one_of;
HabitOfLayout mark_powers;
HabitOfLayout mark_operators;
HabitOfLayout mark_spaced_names;

/// The size of the sign with which the text starts, if some files have it as their arrow. Otherwise 0.
std::size_t other_arrow_size(std::string_view text);
/// As `name_size`, with the sign that some files put after a name, as in `Decl*`.
std::size_t signed_name_size(std::string_view text);

} // namespace cfg
