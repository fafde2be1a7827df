// The exhaustive search for ambiguous words, by increasing length.
#pragma once

#include "grammar_core/decide/ambiguity/fork.hpp"

namespace cfg {

/// Learns that no word shorter than this is ambiguous, and says whether the search should go on.
using OnClearBelow = std::function<bool(Length)>;

/// The first pair that it reports, put in a shortest context, is a shortest ambiguous word.
/// Returns whether it tried every word and found none ambiguous. The grammar must have no useless rule.
bool search_by_length(const Grammar& grammar, Budget& budget, const OnAmbiguity& on_ambiguity,
                      const OnClearBelow& on_clear_below);

} // namespace cfg
