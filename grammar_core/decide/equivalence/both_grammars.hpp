#pragma once

#include "grammar_core/decide/equivalence/equivalence.hpp"

namespace cfg {

inline Variable start_of(Side side) { return side == Side::left ? 0 : 1; }

/// Two grammars in one. They share their terminals, which are numbered in the order of their names,
/// and no variable. `start` chooses the start variable and changes nothing else.
Grammar both_grammars(const Grammar& left, const Grammar& right, Budget& budget, Side start = Side::left);

} // namespace cfg
