// Text files on disk.
#pragma once

#include "server/document/encodings.hpp"
#include "server/render/refusal.hpp"
#include "server/render/wording.hpp"

#include <filesystem>

namespace cfgls {

class FileTooLarge : public Refusal {
public:
    using Refusal::Refusal;
};

/// "-" is not special here. Throws Refusal, which names the file and never quotes it.
/// With `regular_only`, a pipe or a device is refused, since reading one may never end.
/// An empty `charset` is guessed.
TextFile read_text_file(const std::filesystem::path& path, const std::string& charset, const Wording& say,
                        bool regular_only = false);
TextFile read_text(std::istream& stream, const std::string& name, const std::string& charset, const Wording& say);

/// In the encoding of the original. Throws Refusal, and then the file is as it was.
void write_text_file(const std::filesystem::path& path, std::string_view text, const TextFile& original,
                     const Wording& say);

} // namespace cfgls
