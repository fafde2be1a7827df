#pragma once

#include "grammar_core/edit/style.hpp"

namespace cfg {

/// What keeps its text, of the alternatives that stay.
enum class Reuse : std::uint8_t {
    nothing,
    plain_text,
    /// Those in EBNF too, if no expression of that head is affected.
    expressions,
};

/// The text of a file with its rules replaced by those of `grammar`. No comment is lost, a new variable follows the
/// one before it in the grammar, and the start and a `V = {…}` header are brought up to date.
std::string merge_rules(const Reading& reading, const Grammar& grammar, const Style& style, Reuse reuse);

/// For each written rule, whether that would touch it.
std::vector<bool> rules_that_change(const Reading& reading, const Grammar& grammar, Reuse reuse);

} // namespace cfg
