#include "server/cli/program.hpp"
#include "server/lsp/stdio.hpp"
#include "server/platform/memory.hpp"

int main(int argc, char** argv) {
    cfgls::reuse_free_memory();
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    // Editors add flags of their own after it, such as --clientProcessId.
    if (arguments.empty() || arguments.front() == "--stdio") {
        cfgls::serve_stdio();
    }
    return cfgls::run_command_line(arguments);
}
