#include "server/document/text_file.hpp"

#include "server/document/messages.hpp"
#include "server/document/snapshot.hpp"
#include "server/platform/files.hpp"

#include <array>

namespace cfgls {
namespace {

Refusal refusal_of(const FileError& error, const std::string& name, const Wording& say) {
    constexpr std::array causes = {msg::file_missing, msg::file_is_folder, msg::file_not_regular, msg::file_unreadable,
                                   msg::file_unwritable};
    return Refusal{say(causes.at(static_cast<std::size_t>(error.cause())), name)};
}

template <typename Read> cfg::DecodedText text_within_limits(const std::string& name, const Wording& say, Read read) {
    try {
        std::string bytes = read();
        if (is_past_file_limits(bytes)) {
            throw FileTooLarge(say(msg::file_past_limit, name, max_file_size >> 20U, max_file_lines));
        }
        return cfg::decode_text(std::move(bytes));
    } catch (const FileError& error) {
        throw refusal_of(error, name, say);
    }
}

} // namespace

cfg::DecodedText read_text(std::istream& stream, const std::string& name, const Wording& say) {
    return text_within_limits(name, say, [&] { return read_bytes(stream, max_file_size); });
}

cfg::DecodedText read_text_file(const std::filesystem::path& path, const Wording& say, bool regular_only) {
    return text_within_limits(path.string(), say, [&] { return read_file(path, max_file_size, regular_only); });
}

void write_text_file(const std::filesystem::path& path, const cfg::DecodedText& file, const Wording& say) {
    // Damaged bytes in a comment were read as U+FFFD, and writing that back would lose them.
    const std::optional<std::string> bytes = cfg::encode_text(file.text, file.encoding);
    if (!bytes || file.text.find("\uFFFD") != std::string::npos) {
        throw Refusal(say(msg::file_damaged, path.string()));
    }
    try {
        replace_file(path, *bytes);
    } catch (const FileError& error) {
        throw refusal_of(error, path.string(), say);
    }
}

} // namespace cfgls
