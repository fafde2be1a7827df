// What the editor shows among the text: the code lens and the inlay hints.
#pragma once

#include "server/search/searches.hpp"

namespace cfgls {

struct Annotation {
    cfg::Position position;
    std::string text;
};

/// Above the first rule: the grammar's class, the verdict on ambiguity and the first words.
std::optional<Annotation> summary_lens(const Snapshot& snapshot, const Findings& findings, const Wording& say);

/// FIRST and FOLLOW, at the end of each variable's first line.
std::vector<Annotation> set_hints(const Snapshot& snapshot, cfg::Range range, const Wording& say);

} // namespace cfgls
