// Questions about sentential forms are questions about the words of another grammar: give each
// variable A a terminal Ā and a rule A → Ā. Then α ⇒* β exactly when α derives the word β̄.
#pragma once

#include "grammar_core/parsing/derivation.hpp"
#include "grammar_core/parsing/words.hpp"

#include <optional>

namespace cfg {

/// A derivation from ⇒* to with the fewest steps, if there is one.
/// It has no step when the forms are equal, and one step when from ⇒ to.
std::optional<Derivation> derives(const Grammar& grammar, BodyView from, BodyView to, Budget& budget);

enum class FormSymbols : std::uint8_t { all, variables_only };

/// The forms of post*(S), or of post*(S) ∩ V*: shortest first, then by name, variables before terminals.
std::vector<Body> sentential_forms(const Grammar& grammar, const WordLimits& limits, Budget& budget,
                                   FormSymbols symbols = FormSymbols::all);

} // namespace cfg
