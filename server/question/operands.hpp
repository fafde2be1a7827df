// What the commands that take a word or an expression, or print an automaton, have in common.
#pragma once

#include "server/question/arguments.hpp"
#include "server/question/question.hpp"
#include "server/question/typed_input.hpp"
#include "server/render/diagram.hpp"

namespace cfgls {

extern const Option draw_automaton_option;

/// Throws Failure if the option is given together with one of the others.
void forbid_together(const Question& question, std::string_view option, std::initializer_list<std::string_view> others);
/// Throws Failure if more than one path is "-".
void forbid_second_standard_input(const Question& question, const std::vector<std::string>& paths);

/// A fault in an argument, with its column.
Failure located_failure(const Question& question, std::string_view label, std::string_view text, const BadInput& bad);

/// Throws Failure. Notes on standard error what may have been meant otherwise.
cfg::Regex expression_argument(const Question& question, const std::string& text, const cfg::NameTable& terminals,
                               cfg::Budget& budget);

/// Prints the automaton alone and returns true, if --draw asks for that.
bool draw_if_asked(const Question& question, const Diagram& diagram);

/// The lines of a text, without their endings. The last needs none.
std::vector<std::string_view> lines_of(std::string_view text);

/// For a command whose first operand chooses among forms. Throws Failure unless there are so many operands.
void require_operands(const Question& question, std::size_t count, const std::string& synopsis);

/// Throws Failure unless the operand is a number in this range.
std::uint32_t number_within(const Question& question, const std::string& text, std::string_view what,
                            std::uint32_t least, std::uint32_t most);

} // namespace cfgls
