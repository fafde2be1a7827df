#pragma once

#include <string>
#include <vector>

namespace cfgls {

/// Runs the command that the arguments name, and returns the exit status.
int run_command_line(std::vector<std::string> arguments);

} // namespace cfgls
