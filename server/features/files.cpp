#include "server/features/files.hpp"

#include "server/render/messages/files.hpp"

#include <array>
#include <fstream>
#include <random>

namespace cfgls {

namespace fs = std::filesystem;

cfg::DecodedText read_text(std::istream& stream, const std::string& name, const Wording& say) {
    std::string bytes;
    std::array<char, std::size_t{1} << 14U> buffer{};
    while (bytes.size() <= max_file_size && (stream.read(buffer.data(), buffer.size()) || stream.gcount() > 0)) {
        bytes.append(buffer.data(), static_cast<std::size_t>(stream.gcount()));
    }
    if (is_past_file_limits(bytes)) {
        throw FileTooLarge(say(msg::file_past_limit, name, max_file_size >> 20U, max_file_lines));
    }
    if (stream.bad()) {
        throw Refusal(say(msg::file_unreadable, name));
    }
    return cfg::decode_text(std::move(bytes));
}

cfg::DecodedText read_text_file(const fs::path& path, const Wording& say, bool regular_only) {
    std::error_code error;
    const fs::file_type type = fs::status(path, error).type();
    if (type == fs::file_type::not_found) {
        throw Refusal(say(msg::file_missing, path.string()));
    }
    if (type == fs::file_type::directory) {
        throw Refusal(say(msg::file_is_folder, path.string()));
    }
    if (regular_only && !error && type != fs::file_type::regular) {
        throw Refusal(say(msg::file_not_regular, path.string()));
    }
    std::ifstream stream(path, std::ios::binary);
    if (!stream) {
        throw Refusal(say(msg::file_unreadable, path.string()));
    }
    return read_text(stream, path.string(), say);
}

void replace_file(const fs::path& path, std::string_view bytes, const Wording& say) {
    fs::path temporary;
    try {
        // A link stays a link.
        const fs::path target = fs::canonical(path);
        const fs::perms permissions = fs::status(target).permissions();
        if (!fs::is_regular_file(target) || (permissions & fs::perms::owner_write) == fs::perms::none) {
            throw Refusal(say(msg::file_unwritable, path.string()));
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
        throw Refusal(say(msg::file_unwritable, path.string()));
    }
}

} // namespace cfgls
