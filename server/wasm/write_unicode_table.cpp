// Runs on the machine that builds. It writes what the system's utf8proc knows of each character, so that the
// WebAssembly server reads and aligns a file exactly as the native one does.
#include <utf8proc.h>

#include <array>
#include <cstdio>

int main() {
    constexpr int first_past_unicode = 0x110000;
    std::array<int, 3> run = {-1, 0, 0};
    for (int c = 0; c <= first_past_unicode; ++c) {
        const std::array<int, 3> facts = {utf8proc_category(c), utf8proc_charwidth(c), utf8proc_tolower(c) - c};
        if (facts != run) {
            run = facts;
            std::printf("{%d, %d, %d, %d},\n", c, run[0], run[1], run[2]);
        }
    }
}
