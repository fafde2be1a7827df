#pragma once

#include "grammar_core/notation/tree/source.hpp"

namespace cfg {

/// Small edits that turn the source into the text, so that cursors and folds elsewhere stay put.
std::vector<Edit> edits_between(const Source& source, std::string_view text);

} // namespace cfg
