#include "server/cli/commands.hpp"

namespace cfgls {

std::vector<Command> all_commands() {
    return {
        check_command(),   analyze_command(), ambiguity_command(),   hierarchy_command(), parse_command(),
        derives_command(), words_command(),   subset_command(),      compare_command(),   prestar_command(),
        parikh_command(),  pump_command(),    transform_command(),   combine_command(),   import_regex_command(),
        hamming_command(), dyck_command(),    automaton_command(),   pda_command(),       generate_command(),
        format_command(),  export_command(),  import_yacc_command(),
    };
}

} // namespace cfgls
