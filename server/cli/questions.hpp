// What the commands that take a word or an expression, or print an automaton, have in common.
#pragma once

#include "server/cli/command.hpp"
#include "server/features/questions/typed_input.hpp"
#include "server/render/diagram.hpp"

namespace cfgls {

extern const Option draw_automaton_option;

/// For work that has an exact answer. It is no search, so --time-limit 0 leaves it the usual time.
cfg::Budget answer_budget(const Invocation& call);

/// Throws Failure if the option is given together with one of the others.
void forbid_together(const Invocation& call, std::string_view option, std::initializer_list<std::string_view> others);
/// Throws Failure if more than one path is "-".
void forbid_second_standard_input(const Invocation& call, const std::vector<std::string>& paths);

/// A fault in an argument, with its column.
Failure located_failure(const Invocation& call, std::string_view label, std::string_view text, const BadInput& bad);

/// Throws Failure. Notes on standard error what may have been meant otherwise.
cfg::Regex expression_argument(const Invocation& call, const std::string& text, const cfg::NameTable& terminals,
                               cfg::Budget& budget);

/// Prints the automaton alone and returns true, if --draw asks for that.
bool draw_if_asked(const Invocation& call, const Diagram& diagram);

/// The lines of a text, without their endings. The last needs none.
std::vector<std::string_view> lines_of(std::string_view text);

} // namespace cfgls
