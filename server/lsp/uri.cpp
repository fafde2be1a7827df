#include "server/lsp/uri.hpp"

#include <fmt/format.h>

#include <charconv>

namespace cfgls {

std::filesystem::path path_of_uri(std::string_view uri) {
    if (!uri.starts_with("file:")) {
        return {};
    }
    uri.remove_prefix(uri.starts_with("file:///") ? 7 : 5);
    std::u8string path;
    while (!uri.empty()) {
        unsigned byte = 0;
        const bool is_escape =
            uri.size() >= 3 && uri[0] == '%' && std::from_chars(&uri[1], &uri[2] + 1, byte, 16).ptr == &uri[2] + 1;
        path += is_escape ? static_cast<char8_t>(byte) : static_cast<char8_t>(uri[0]);
        uri.remove_prefix(is_escape ? 3 : 1);
    }
    // Windows writes file:///c:/folder.
    const bool has_drive = path.size() >= 3 && path[0] == '/' && path[2] == ':';
    return std::filesystem::path(path.substr(has_drive ? 1 : 0)).lexically_normal();
}

std::string uri_of_path(const std::filesystem::path& path) {
    std::error_code ignored;
    const std::u8string text = std::filesystem::absolute(path, ignored).lexically_normal().generic_u8string();
    std::string uri = text.starts_with('/') ? "file://" : "file:///";
    for (const char8_t byte : text) {
        const bool is_plain = (byte < 0x80 && std::isalnum(byte) != 0) ||
                              std::u8string_view(u8"/-._~").find(byte) != std::u8string_view::npos;
        uri += is_plain ? std::string(1, static_cast<char>(byte)) : fmt::format("%{:02X}", unsigned{byte});
    }
    return uri;
}

} // namespace cfgls
