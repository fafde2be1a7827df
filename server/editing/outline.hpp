// The parts of a file, for the outline and for folding.
#pragma once

#include "server/document/snapshot.hpp"

namespace cfgls {

/// Successive rules with one head.
struct OutlineEntry {
    std::string name;
    /// The beginning of its alternatives.
    std::string detail;
    cfg::Range range;
    cfg::Range head;
};

std::vector<OutlineEntry> outline(const Snapshot& snapshot);

struct Fold {
    std::uint32_t first_line = 0;
    std::uint32_t last_line = 0;
    bool is_comment = false;
};

std::vector<Fold> folds(const Snapshot& snapshot);

} // namespace cfgls
