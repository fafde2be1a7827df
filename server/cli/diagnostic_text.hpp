#pragma once

#include "server/diagnostics/report.hpp"

namespace cfgls {

/// `file:line:column: severity: message [code]`, then the line with the range underlined.
std::string diagnostic_text(const std::string& path, const cfg::Source& source, const Diagnostic& diagnostic,
                            bool in_colour);

} // namespace cfgls
