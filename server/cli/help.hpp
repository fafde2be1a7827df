#pragma once

#include "server/cli/commands.hpp"
#include "server/question/arguments.hpp"

namespace cfgls {

/// The options that every command takes.
std::vector<Option> common_options();

std::string usage_of(const Command& command, const Wording& say);
std::string program_help(const Wording& say);
std::string command_help(const Command& command, const Wording& say);
/// In roff, for `man`.
std::string manual_page(const Wording& say);

} // namespace cfgls
