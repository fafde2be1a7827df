#include "server/cli/commands.hpp"

namespace cfgls {

std::vector<Command> all_commands() {
    return {
        check_command(),     analyze_command(), ambiguity_command(), parse_command(),       derives_command(),
        words_command(),     subset_command(),  compare_command(),   prestar_command(),     parikh_command(),
        transform_command(), format_command(),  export_command(),    import_yacc_command(),
    };
}

} // namespace cfgls
