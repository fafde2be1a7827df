// The test of Brabrand, Giegerich and Møller (2007).
#pragma once

#include "grammar_core/model/budget.hpp"
#include "grammar_core/model/grammar.hpp"

namespace cfg {

/// Whether it proves the grammar unambiguous. The grammar must have no useless rule.
bool passes_horizontal_vertical_test(const Grammar& grammar, Budget& budget);

} // namespace cfg
