// Any text as LaTeX that prints it, and that pdflatex accepts with amsmath and amssymb alone.
// A character that those fonts lack is printed as its code, such as [U+4E2D].
#pragma once

#include <string>

namespace cfgls {

/// For text mode.
std::string latex_text(std::string_view text);

/// These three are for maths mode. A variable is in italics, with its subscript; a terminal is in typewriter type.
std::string latex_maths(std::string_view text);
/// `A1`, `A_1` and `A₁` look the same, unless they are set `as_typed`.
std::string latex_variable(std::string_view name, bool as_typed = false);
std::string latex_terminal(std::string_view name);

} // namespace cfgls
