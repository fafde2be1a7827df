// Knuth's canonical LR(1) automaton, built naively from the definition.
#pragma once

#include "grammar_core/model/grammar.hpp"

#include <map>
#include <set>
#include <tuple>

namespace cfg::test {

/// A rule (`none` for S′ → S), a dot and a lookahead.
using CanonicalItem = std::tuple<RuleId, std::uint32_t, Terminal>;

struct CanonicalState {
    std::set<CanonicalItem> items{};
    std::map<Symbol, std::uint32_t> next{};
};

/// Rules that derive no word are left out. State 0 is the initial one, and each other follows a state that leads to it.
std::vector<CanonicalState> canonical_automaton(const Grammar& grammar);

} // namespace cfg::test
