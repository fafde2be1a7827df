#pragma once

#include "server/diagnostics/report.hpp"

namespace cfgls {

struct Offer {
    Action action;
    /// Those that it cures, as indices into the diagnostics given.
    std::vector<std::size_t> diagnostics{};
};

/// The code actions for a cursor or a selection: quick fixes, conversions, then single steps. No two have the same kind
/// and title. A file with an unread line gets no conversion, as that would drop the line's rules.
std::vector<Offer> offers_at(const Snapshot& snapshot, cfg::Range range, const std::vector<Diagnostic>& diagnostics,
                             const Wording& say);

} // namespace cfgls
