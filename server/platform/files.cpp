#include "server/platform/files.hpp"

#include <array>
#include <fstream>
#include <random>

namespace cfgls {

namespace fs = std::filesystem;

std::string read_bytes(std::istream& stream, std::size_t at_most) {
    std::string bytes;
    std::array<char, std::size_t{1} << 14U> buffer{};
    while (bytes.size() <= at_most && (stream.read(buffer.data(), buffer.size()) || stream.gcount() > 0)) {
        bytes.append(buffer.data(), static_cast<std::size_t>(stream.gcount()));
    }
    if (stream.bad()) {
        throw FileError(FileError::Cause::unreadable);
    }
    return bytes;
}

std::string read_file(const fs::path& path, std::size_t at_most, bool regular_only) {
    std::error_code error;
    const fs::file_type type = fs::status(path, error).type();
    if (type == fs::file_type::not_found) {
        throw FileError(FileError::Cause::missing);
    }
    if (type == fs::file_type::directory) {
        throw FileError(FileError::Cause::folder);
    }
    if (regular_only && !error && type != fs::file_type::regular) {
        throw FileError(FileError::Cause::not_regular);
    }
    std::ifstream stream(path, std::ios::binary);
    if (!stream) {
        throw FileError(FileError::Cause::unreadable);
    }
    return read_bytes(stream, at_most);
}

void replace_file(const fs::path& path, std::string_view bytes) {
    fs::path temporary;
    try {
        // A link stays a link.
        const fs::path target = fs::canonical(path);
        const fs::perms permissions = fs::status(target).permissions();
        if (!fs::is_regular_file(target) || (permissions & fs::perms::owner_write) == fs::perms::none) {
            throw FileError(FileError::Cause::unwritable);
        }
        temporary = target.parent_path() / (".cfgls-" + std::to_string(std::random_device()()));
        std::ofstream stream;
        stream.exceptions(std::ios::failbit | std::ios::badbit);
        stream.open(temporary, std::ios::binary);
        fs::permissions(temporary, permissions);
        stream << bytes;
        stream.close();
        fs::rename(temporary, target);
    } catch (const std::exception&) {
        std::error_code ignored;
        fs::remove(temporary, ignored);
        throw FileError(FileError::Cause::unwritable);
    }
}

} // namespace cfgls
