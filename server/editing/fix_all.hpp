// Applies the preferred fixes of the diagnostics that are about how a text is read.
#pragma once

#include "server/diagnostics/report.hpp"

namespace cfgls {

struct FixedText {
    std::string text;
    /// The titles of the fixes, in the order in which they were applied.
    std::vector<std::string> applied{};
};

bool is_fixed_by_fix_all(const Diagnostic& diagnostic);

/// A fix can change how the rest is read, so the text is read again after each, until none is left that helps.
/// May throw cfg::Exhausted.
FixedText fix_all(const Snapshot& snapshot, const Wording& say, cfg::Budget& budget);

} // namespace cfgls
