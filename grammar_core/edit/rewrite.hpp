// Writes a grammar as text that is sure to read back as that grammar.
//
// Notation is inferred from the whole file, so a change in one rule can alter how another is read. The text is
// therefore read again, and written more explicitly until it agrees: first as the author would, then with
// directives, then with spaces everywhere, then with quotes and angle brackets, then without the
// marks that the file puts around its rules, and last below the old text, which becomes a comment.
#pragma once

#include "grammar_core/edit/pin.hpp"
#include "grammar_core/edit/style.hpp"

#include <stdexcept>

namespace cfg {

/// No text can say this grammar: a variable's name does not fit between angle brackets.
class Unwritable : public std::runtime_error {
public:
    Unwritable() : std::runtime_error("the grammar cannot be written in this notation") {}
};

/// The file with its rules replaced by those of `grammar`, read again. Comments, directives and unchanged rules
/// stay as they are, in EBNF too. The reading must be complete.
Reading rewrite(const Reading& reading, const Grammar& grammar);

/// The file with its operators and ranges written out as plain rules, read again.
Reading expand_operators(const Reading& reading);

/// A new file, read again.
Reading print(const Grammar& grammar, const Style& style);
inline Reading print(const Grammar& grammar) { return print(grammar, natural_style(grammar)); }

/// The attempt if it reads as `wanted`, with `%symbols`, `%terminals` and `%variables` added if that is what it takes.
std::optional<Reading> settle(Reading attempt, const Grammar& wanted, SymbolStyle style);

} // namespace cfg
