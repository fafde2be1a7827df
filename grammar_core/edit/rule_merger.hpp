#pragma once

#include "grammar_core/edit/style.hpp"

namespace cfg {

/// The text of a file with its rules replaced by those of `grammar`. No comment is lost, a new variable follows the
/// one before it in the grammar, and the start and a `V = {…}` header are brought up to date.
/// With `reuse_text`, an alternative that stays keeps its text, and a rule that stays is not touched.
std::string merge_rules(const Reading& reading, const Grammar& grammar, const Style& style, bool reuse_text);

} // namespace cfg
