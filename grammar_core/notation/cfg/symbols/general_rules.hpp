#pragma once

#include "grammar_core/hierarchy/general_grammar.hpp"
#include "grammar_core/notation/cfg/symbols/reading.hpp"

namespace cfg {

/// The rules of each alternative that could be read, in the order of the text.
/// `alternatives`, if given, receives the index of each in `Reading::alternatives`.
GeneralGrammar general_grammar(const Reading& reading, std::vector<std::uint32_t>* alternatives = nullptr);

} // namespace cfg
