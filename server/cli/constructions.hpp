// What the commands that print a new grammar have in common.
#pragma once

#include "grammar_core/model/grammar.hpp"
#include "server/cli/questions.hpp"

namespace cfgls {

extern const Option alphabet_option;

/// As a `.cfg` file, or as JSON. Throws Failure if the file would be too large to read back.
void print_new_grammar(const Invocation& call, const cfg::Grammar& grammar);

/// An expression over the terminals of --alphabet, or else over those that it names.
/// `uses_other_letters` says that the result depends on the alphabet even without Σ.
cfg::Regex expression_over_alphabet(const Invocation& call, const std::string& text, bool uses_other_letters,
                                    cfg::Budget& budget);

/// A right-linear grammar for the language, or its automaton under --draw.
void print_regular_language(const Invocation& call, const cfg::Nfa& automaton, const cfg::NameTable& terminals,
                            cfg::Budget& budget);

/// For a command whose first operand chooses among forms. Throws Failure unless there are so many operands.
void require_operands(const Invocation& call, std::size_t count, const std::string& synopsis);

/// Throws Failure unless the operand is a number in this range.
std::uint32_t number_within(const Invocation& call, const std::string& text, std::string_view what, std::uint32_t least,
                            std::uint32_t most);

} // namespace cfgls
