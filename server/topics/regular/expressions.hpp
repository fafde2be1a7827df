// What the commands that start from a regular expression have in common.
#pragma once

#include "grammar_core/automata/regex.hpp"
#include "server/question/question.hpp"

namespace cfgls {

extern const Option alphabet_option;

/// An expression over the terminals of --alphabet, or else over those that it names.
/// `uses_other_letters` says that the result depends on the alphabet even without Σ.
cfg::Regex expression_over_alphabet(const Question& question, const std::string& text, bool uses_other_letters,
                                    cfg::Budget& budget);

/// A right-linear grammar for the language, or its automaton under --draw.
void print_regular_language(const Question& question, const cfg::Nfa& automaton, const cfg::NameTable& terminals,
                            cfg::Budget& budget);

} // namespace cfgls
