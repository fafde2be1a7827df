#include "server/document/text_file.hpp"

#include "grammar_core/text/unicode.hpp"
#include "server/document/messages.hpp"
#include "server/document/snapshot.hpp"
#include "server/platform/charsets.hpp"
#include "server/platform/files.hpp"

#include <algorithm>
#include <array>

namespace cfgls {
namespace {

Refusal refusal_of(const FileError& error, const std::string& name, const Wording& say) {
    constexpr std::array causes = {msg::file_missing, msg::file_is_folder, msg::file_not_regular, msg::file_unreadable,
                                   msg::file_unwritable};
    return Refusal{say(causes.at(static_cast<std::size_t>(error.cause())), name)};
}

TextFile decode_as(std::string_view bytes, const std::string& charset, const std::string& name, const Wording& say) {
    constexpr std::string_view mark = "\uFEFF";
    if (!is_known_charset(charset)) {
        throw Refusal(say(msg::unknown_encoding, charset));
    }
    // The standard Shift JIS has ¥ for the backslash. Files have Microsoft's.
    const std::string lower = cfg::to_lower(charset);
    const std::string known = lower == "sjis" || lower == "shift_jis" || lower == "shift-jis" ? "CP932" : charset;
    Converted converted = convert_charset(bytes, known, "UTF-8");
    if (!converted.is_whole) {
        throw Refusal(say(msg::not_in_encoding, name,
                          std::count(converted.bytes.begin(), converted.bytes.end(), '\n') + 1, charset));
    }
    const bool has_mark = converted.bytes.starts_with(mark);
    return {{converted.bytes.substr(has_mark ? mark.size() : 0), {cfg::Charset::utf8, has_mark}}, known};
}

template <typename Read>
TextFile text_within_limits(const std::string& name, const std::string& charset, const Wording& say, Read read) {
    try {
        const std::string bytes = read();
        if (is_past_file_limits(bytes)) {
            throw FileTooLarge(say(msg::file_past_limit, name, max_file_size >> 20U, max_file_lines));
        }
        return charset.empty() ? decode_guessing(bytes) : decode_as(bytes, charset, name, say);
    } catch (const FileError& error) {
        throw refusal_of(error, name, say);
    }
}

} // namespace

TextFile read_text(std::istream& stream, const std::string& name, const std::string& charset, const Wording& say) {
    return text_within_limits(name, charset, say, [&] { return read_bytes(stream, max_file_size); });
}

TextFile read_text_file(const std::filesystem::path& path, const std::string& charset, const Wording& say,
                        bool regular_only) {
    return text_within_limits(path.string(), charset, say,
                              [&] { return read_file(path, max_file_size, regular_only); });
}

void write_text_file(const std::filesystem::path& path, std::string_view text, const TextFile& original,
                     const Wording& say) {
    // Damaged bytes in a comment were read as U+FFFD, and writing that back would lose them.
    if (text.find("\uFFFD") != std::string::npos) {
        throw Refusal(say(msg::file_damaged, path.string()));
    }
    const std::optional<std::string> bytes = encode_as(text, original);
    if (!bytes) {
        throw Refusal(say(msg::encoding_lacks_character, path.string()));
    }
    try {
        replace_file(path, *bytes);
    } catch (const FileError& error) {
        throw refusal_of(error, path.string(), say);
    }
}

} // namespace cfgls
