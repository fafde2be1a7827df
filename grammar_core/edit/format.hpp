#pragma once

#include "grammar_core/notation/cfg/reader.hpp"

namespace cfg {

/// The text with arrows aligned within each paragraph, one space around arrows and bars, no space at line ends, and
/// a final line break. Only white space changes. Rules with a problem, a label or a shared line, and LaTeX lines, keep
/// their spacing.
std::string format(const Reading& reading);

} // namespace cfg
