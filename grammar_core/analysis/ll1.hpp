// The LL(1) table has A → α in the cell (A, t) when t ∈ FIRST(α), or when α is nullable and
// t ∈ FOLLOW(A). A cell with two rules is a conflict; a grammar without one is LL(1).
#pragma once

#include "grammar_core/analysis/first_follow.hpp"

#include <map>

namespace cfg {

/// The cells in conflict in one variable's row.
struct Ll1Conflict {
    Variable variable = 0;
    TerminalSet lookaheads;
};

/// Why a rule is in a cell.
struct Selection {
    RuleId rule = 0;
    /// The symbol of the body that starts with the lookahead. If `none`, the body is nullable
    /// and the lookahead follows the head.
    std::uint32_t position = none;
};

/// The columns of the table in which the rule stands.
TerminalSet lookaheads(const Grammar& grammar, const FirstFollow& sets, RuleId rule);

/// The cells of one variable that are not empty, by lookahead.
std::map<Terminal, std::vector<RuleId>> ll1_row(const Grammar& grammar, const FirstFollow& sets, Variable variable);

/// One entry for each variable that has a conflict.
std::vector<Ll1Conflict> ll1_conflicts(const Grammar& grammar, const FirstFollow& sets);

/// The rules in one cell of the table.
std::vector<Selection> ll1_cell(const Grammar& grammar, const FirstFollow& sets, Variable variable, Terminal lookahead);

} // namespace cfg
