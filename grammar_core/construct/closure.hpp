// The context-free languages are closed under union, concatenation, star and mirror image.
// Terminals are matched by name. A variable is renamed only when its name is taken.
#pragma once

#include "grammar_core/model/grammar.hpp"

namespace cfg {

/// S → S₁ | S₂, where S is new.
Grammar union_of(const Grammar& left, const Grammar& right);
/// S → S₁S₂.
Grammar concatenation_of(const Grammar& left, const Grammar& right);
/// S → S₁S | ε. The new start avoids the `reserved` names too.
Grammar star_of(const Grammar& grammar, const NameTable* reserved = nullptr);
/// Each body is reversed.
Grammar mirror_of(const Grammar& grammar);

} // namespace cfg
