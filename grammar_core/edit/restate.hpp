// A file in an unusual layout cannot be edited rule by rule: its rules share lines, carry numbers or weights, or stand
// under lists that would go stale. It is first restated in the plain layout, with the same grammar.
#pragma once

#include "grammar_core/notation/cfg/reader.hpp"

namespace cfg {

/// Headers and weights become comments, and so do other languages' comments inside the rules that `will_change`
/// (by index into `Reading::rules`). With no such list, all of those do, and the arrows become usual ones too.
std::string restated(const Reading& reading, const std::vector<bool>* will_change);

/// The last resort: a text without rules, in which all but the claims and `%allow` is a comment.
std::string commented_out(const Reading& reading);

} // namespace cfg
