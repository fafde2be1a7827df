#pragma once

#include <string_view>
#include <vector>

namespace cfg {

/// For each pattern, whether at least two of the texts hold it. No pattern may be empty.
/// The time is linear in the size of patterns and texts together.
std::vector<bool> occur_in_several(const std::vector<std::string_view>& patterns,
                                   const std::vector<std::string_view>& texts);

} // namespace cfg
