// The standard output and the standard error of a command.
#pragma once

#include <string_view>

namespace cfgls {

void print(std::string_view text);

/// One line on standard error.
void warn(std::string_view text);
/// Whether the stream (1 or 2) is a terminal that can show colours and move its cursor.
bool is_terminal(int stream);

} // namespace cfgls
