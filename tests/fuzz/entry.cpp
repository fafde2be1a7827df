// libFuzzer's way in. scripts/fuzz names the reader in the environment.
#include "tests/fuzz/readers.hpp"

#include <cstdlib>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    static const char* const name = std::getenv("CFGLS_READER");
    static const cfgls::test::ReaderCheck check = cfgls::test::reader_checks().at(name == nullptr ? "notation" : name);
    check({data, size});
    return 0;
}
