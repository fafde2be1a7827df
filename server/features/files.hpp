// Text files on disk.
#pragma once

#include "grammar_core/text/encoding.hpp"
#include "server/features/action.hpp"

#include <filesystem>

namespace cfgls {

class FileTooLarge : public Refusal {
public:
    using Refusal::Refusal;
};

/// "-" is not special here. Throws Refusal, which names the file and never quotes it.
/// With `regular_only`, a pipe or a device is refused, since reading one may never end.
cfg::DecodedText read_text_file(const std::filesystem::path& path, const Wording& say, bool regular_only = false);
cfg::DecodedText read_text(std::istream& stream, const std::string& name, const Wording& say);

/// Writes beside the file and renames, so that the file is at all times either the old or the new one. Throws Refusal.
void replace_file(const std::filesystem::path& path, std::string_view bytes, const Wording& say);

/// How a document reaches the files that its claims name.
struct Surroundings {
    /// Empty for a document that is not on disk.
    std::filesystem::path path{};
    /// The editor's text of a file, saved or not. Null if the file is not open. May be unset.
    std::function<std::shared_ptr<const Snapshot>(const std::filesystem::path&)> open_document{};
};

} // namespace cfgls
