// What must hold for any bytes given to a reader. A broken promise throws std::logic_error.
#pragma once

#include <map>
#include <string>

namespace cfgls::test {

using ReaderCheck = void (*)(std::string_view bytes);

/// By the name of their folder under inputs/.
const std::map<std::string, ReaderCheck>& reader_checks();

} // namespace cfgls::test
