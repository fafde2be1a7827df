#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace cfg {

enum class HeaderKind : std::uint8_t { variables, terminals, start, rules };

/// What a label such as `Non-terminals`, `VT` or `Símbolo inicial` announces, in the languages of most courses.
std::optional<HeaderKind> label_kind(std::string_view label);

} // namespace cfg
