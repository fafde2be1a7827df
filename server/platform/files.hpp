// Bytes on disk.
#pragma once

#include <cstdint>
#include <filesystem>
#include <istream>
#include <stdexcept>

namespace cfgls {

class FileError : public std::runtime_error {
public:
    enum class Cause : std::uint8_t { missing, folder, not_regular, unreadable, unwritable };

    explicit FileError(Cause cause) : std::runtime_error("a file cannot be used"), cause_(cause) {}
    Cause cause() const { return cause_; }

private:
    Cause cause_;
};

// All three throw FileError.

/// It stops soon after `at_most` bytes.
std::string read_bytes(std::istream& stream, std::size_t at_most);

/// With `regular_only`, a pipe or a device is refused, since reading one may never end.
std::string read_file(const std::filesystem::path& path, std::size_t at_most, bool regular_only);

/// Writes beside the file and renames, so that the file is at all times either the old or the new one.
void replace_file(const std::filesystem::path& path, std::string_view bytes);

} // namespace cfgls
