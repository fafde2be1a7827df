#pragma once

#include <filesystem>

namespace cfgls {

/// Empty for a URI that is not a file's.
std::filesystem::path path_of_uri(std::string_view uri);
std::string uri_of_path(const std::filesystem::path& path);

} // namespace cfgls
