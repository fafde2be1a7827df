// A claim is a directive that says something about the grammar, such as `%accept aabb`.
#pragma once

#include "grammar_core/notation/cfg/symbols/reading.hpp"

namespace cfgls {

struct WrittenClaim {
    cfg::DirectiveKind kind = cfg::DirectiveKind::accept;
    /// The word, expression, file name or property.
    std::string text;
    cfg::Range range;
};

/// In the order of the text. `%expect` makes one claim for each property that it names.
std::vector<WrittenClaim> written_claims(const cfg::Reading& reading);

/// Claims are checked only then: without one of its rules, a grammar would fail them for the wrong reason.
bool has_all_its_rules(const cfg::Reading& reading);

} // namespace cfgls
