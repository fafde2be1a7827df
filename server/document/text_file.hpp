// Text files on disk.
#pragma once

#include "grammar_core/text/encoding.hpp"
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
cfg::DecodedText read_text_file(const std::filesystem::path& path, const Wording& say, bool regular_only = false);
cfg::DecodedText read_text(std::istream& stream, const std::string& name, const Wording& say);

/// In the encoding that it was read in. Throws Refusal, and then the file is as it was.
void write_text_file(const std::filesystem::path& path, const cfg::DecodedText& file, const Wording& say);

} // namespace cfgls
