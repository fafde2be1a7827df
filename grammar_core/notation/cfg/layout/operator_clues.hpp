// In a file of bare terminals, `( + term )*` and `( E )` differ only by their shape. This is what the shapes say.
#pragma once

#include "grammar_core/notation/cfg/layout/atoms.hpp"

namespace cfg {

enum class Likeness : std::uint8_t {
    terminal,
    /// An operator in a file that has others.
    possible,
    /// Worth a remark even by itself.
    doubtful,
    likely,
};

/// For each atom of each rule, how much it looks like an operator of EBNF.
std::vector<std::vector<Likeness>> likeness_to_operators(Markup& markup, const std::vector<AtomisedRule>& rules);

} // namespace cfg
