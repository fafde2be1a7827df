#pragma once

namespace cfgls {

/// Serves one editor on standard input and output, and ends the process.
[[noreturn]] void serve_stdio();

} // namespace cfgls
