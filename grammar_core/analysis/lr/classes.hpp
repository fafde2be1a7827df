// LR(0) ⊂ SLR(1) ⊂ LALR(1) ⊂ LR(1). Useless rules do not count, so a grammar whose language is
// empty is in every class.
#pragma once

#include "grammar_core/model/budget.hpp"
#include "grammar_core/model/grammar.hpp"

#include <optional>

namespace cfg {

/// A class is absent if the budget ran out before it was decided.
struct LrClasses {
    std::optional<bool> lr0{};
    std::optional<bool> slr1{};
    std::optional<bool> lalr1{};
    std::optional<bool> lr1{};

    friend bool operator==(const LrClasses&, const LrClasses&) = default;
};

/// Only cancellation throws Exhausted.
LrClasses lr_classes(const Grammar& grammar, Budget& budget);

} // namespace cfg
