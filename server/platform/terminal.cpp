#include "server/platform/terminal.hpp"

#include <array>
#include <cstdio>
#include <cstdlib>
#include <string>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace cfgls {

void print(std::string_view text) { std::fwrite(text.data(), 1, text.size(), stdout); }

void warn(std::string_view text) {
    std::fflush(stdout);
    const std::string line = std::string(text) + "\n";
    std::fwrite(line.data(), 1, line.size(), stderr);
}

bool is_terminal(int stream) {
    const char* kind = std::getenv("TERM");
    static const std::array is_attached = {isatty(1) != 0, isatty(2) != 0};
    return is_attached.at(stream == 1 ? 0 : 1) && (kind == nullptr || std::string_view(kind) != "dumb");
}

} // namespace cfgls
