// Grammars inside an exercise sheet: ```cfg blocks in Markdown, and cfg environments in LaTeX.
#pragma once

#include "grammar_core/notation/cfg/reader.hpp"

namespace cfgls {

enum class Host : std::uint8_t { none, markdown, latex };

/// By the editor's name for the language if it is one of these, and else by the end of the path.
Host host_of(std::string_view language_id, std::string_view path);

struct EmbeddedGrammar {
    std::uint32_t first_line = 0;
    /// Without its last line break, so that no edit of it can touch the closing fence.
    cfg::Source source;
};

/// Without a host, the whole source. A block that is never closed is being typed, and is left alone.
std::vector<EmbeddedGrammar> grammars_in(const cfg::Source& source, Host host);

/// The formatted text of one of those grammars.
std::string formatted(const cfg::Reading& reading, Host host);

} // namespace cfgls
