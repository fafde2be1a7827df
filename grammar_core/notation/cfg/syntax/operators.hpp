// EBNF is not read. In a file that quotes its terminals it is recognised, and a repair turns it into plain rules.
#pragma once

#include "grammar_core/model/name_table.hpp"
#include "grammar_core/notation/tree/syntax_tree.hpp"

namespace cfg {

/// Adds a problem for each rule that uses `[ ]`, `{ }`, `( | )` or a postfix `* + ?`, and marks it as unread.
void reject_ebnf(const Source& source, const NameTable& declared_terminals, Layout& layout);

} // namespace cfg
