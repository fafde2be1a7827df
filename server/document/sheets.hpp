// Grammars inside an exercise sheet: ```cfg blocks in Markdown, and cfg environments in LaTeX.
#pragma once

#include "grammar_core/notation/tree/source.hpp"
#include "grammar_core/text/source_map.hpp"

namespace cfgls {

// Each map has the text of one grammar, without its last line break, so that no edit of it can touch the closing
// fence. A block that is never closed is being typed, and is left alone.

std::vector<cfg::SourceMap> grammars_in_markdown(const cfg::Source& sheet);
std::vector<cfg::SourceMap> grammars_in_latex(const cfg::Source& sheet);

} // namespace cfgls
