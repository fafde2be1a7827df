// What stands at a position, and where else it stands.
#pragma once

#include "grammar_core/notation/cfg/symbols/reading.hpp"

namespace cfgls {

/// Between two symbols, the one that starts there.
std::optional<cfg::Occurrence> symbol_at(const cfg::Reading& reading, cfg::Position position);
/// Both are null if there is none. A rule takes up its whole lines.
const cfg::WrittenAlternative* alternative_at(const cfg::Reading& reading, cfg::Position position);
const cfg::WrittenRule* rule_at(const cfg::Reading& reading, cfg::Position position);

struct Use {
    cfg::Range range;
    bool is_head = false;
};

/// In rules, directives and headers, in the order of the text.
std::vector<Use> uses_of(const cfg::Reading& reading, cfg::Symbol symbol);

} // namespace cfgls
