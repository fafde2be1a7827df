// Earley's lists L₀ … Lₙ as they are built by hand, with none of the parser's refinements.
// [A → α • β, i] is in Lⱼ when S ⇒* γAδ, γ ⇒* a₁…aᵢ and α ⇒* aᵢ₊₁…aⱼ.
// The word is in the language when Lₙ holds some [S → α •, 0].
#pragma once

#include "grammar_core/model/budget.hpp"
#include "grammar_core/model/grammar.hpp"

namespace cfg {

struct EarleyItem {
    /// `start` puts the rules of S in L₀. The others are applied until they add nothing.
    enum class Step : std::uint8_t { start, scan, complete, predict };

    RuleId rule = 0;
    /// The length of α.
    std::uint32_t dot = 0;
    std::uint32_t origin = 0;
    /// What first put it in its list.
    Step step = Step::start;
};

using EarleyList = std::vector<EarleyItem>;

/// Always n + 1 lists, each in the order in which its items were added. ε-rules are allowed.
std::vector<EarleyList> earley_lists(const Grammar& grammar, const Word& word, Budget& budget);

} // namespace cfg
