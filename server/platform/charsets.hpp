// Conversion between character sets, by the system's iconv.
#pragma once

#include <string>
#include <string_view>

namespace cfgls {

struct Converted {
    /// Up to the first byte that could not be converted.
    std::string bytes{};
    bool is_whole = false;
};

bool is_known_charset(const std::string& name);

Converted convert_charset(std::string_view bytes, const std::string& from, const std::string& to);

} // namespace cfgls
