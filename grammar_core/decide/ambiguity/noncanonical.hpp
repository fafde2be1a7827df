// Schmitz's noncanonical unambiguity test (2007), on the states of the LALR(1) parser, and Basten's
// use of it to set aside harmless rules (2010).
#pragma once

#include "grammar_core/decide/ambiguity/lalr_parser.hpp"

#include <optional>

namespace cfg {

/// Nothing if the grammar is proved unambiguous. Otherwise marks rules among which a shortest
/// ambiguous word, if there is one, has two trees. The grammar must have no useless rule.
std::optional<std::vector<bool>> suspect_rules(const LalrParser& parser, Budget& budget);

} // namespace cfg
