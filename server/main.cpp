#include "server/cli/program.hpp"

int main(int argc, char** argv) { return cfgls::run_command_line({argv + 1, argv + argc}); }
