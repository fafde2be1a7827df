#pragma once

#include "protocol/json_rpc.hpp"

namespace lsp {

/// The same text as `Json::dump`, with U+FFFD for bytes that are not UTF-8, but faster.
std::string json_text(const Json& value);

} // namespace lsp
