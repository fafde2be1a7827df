#include "tests/fuzz/readers.hpp"
#include "tests/support/catch.hpp"

#include <filesystem>
#include <fstream>
#include <sstream>

namespace cfgls::test {

TEST_CASE("the fuzzers' seeds and findings break no promise") {
    for (const auto& [name, check] : reader_checks()) {
        for (const auto& entry : std::filesystem::directory_iterator(CFGLS_SOURCE_DIR "/tests/fuzz/inputs/" + name)) {
            std::ostringstream bytes;
            bytes << std::ifstream(entry.path(), std::ios::binary).rdbuf();
            INFO(entry.path());
            CHECK_NOTHROW(check(bytes.str()));
        }
    }
}

} // namespace cfgls::test
