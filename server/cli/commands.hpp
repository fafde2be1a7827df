// Each command has the file of its name.
#pragma once

#include "server/cli/command.hpp"

namespace cfgls {

Command check_command();
Command analyze_command();
Command ambiguity_command();
Command hierarchy_command();
Command parse_command();
Command derives_command();
Command words_command();
Command subset_command();
Command compare_command();
Command prestar_command();
Command parikh_command();
Command pump_command();
Command transform_command();
Command combine_command();
Command import_regex_command();
Command hamming_command();
Command dyck_command();
Command automaton_command();
Command pda_command();
Command generate_command();
Command format_command();
Command export_command();
Command import_yacc_command();

} // namespace cfgls
