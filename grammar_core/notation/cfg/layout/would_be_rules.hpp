#pragma once

#include "grammar_core/text/range.hpp"

#include <string_view>
#include <vector>

namespace cfg {

/// A line that would be a rule if some sign were the arrow.
struct WouldBeRule {
    Range arrow;
    std::string_view head;
    std::string_view body;
    /// The head may stand alone, on the line above its arrow.
    bool is_below_head = false;
};

using WouldBeRules = std::vector<WouldBeRule>;

/// Most heads are used in some body, as in a grammar and unlike in prose or a table.
bool heads_are_used(const WouldBeRules& rules);

/// Without arrows, the lists of symbols above the rules look like rules too.
void drop_lists(WouldBeRules& rules);

} // namespace cfg
