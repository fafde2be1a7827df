// Derivations between sentential forms, in a grammar of any type.
#pragma once

#include "grammar_core/hierarchy/rewriting.hpp"
#include "grammar_core/notation/words/word_splitter.hpp"
#include "server/document/any_grammar.hpp"
#include "server/render/formulas.hpp"

#include <nlohmann/json_fwd.hpp>

namespace cfgls {

/// For a context-free grammar the verdict is exact and the derivation shortest, or Exhausted is thrown.
cfg::RewritingVerdict find_derivation(const AnyGrammar& rules, cfg::BodyView from, cfg::BodyView to,
                                      cfg::Budget& budget);

/// "S", "⇒ aSb", "⇒ ab". Past `at_most` steps, or where forms get very long, it ends in "⇒* …".
std::vector<Text> derivation_lines(const AnyGrammar& rules, const Formulas& formulas, cfg::Body form,
                                   const cfg::Derivation& steps, std::size_t at_most = 200);
/// On one line if that is short, else one step to a line.
List derivation_block(const std::vector<Text>& lines);

/// Why a search of the forms gave no verdict.
std::string explain_no_verdict(const cfg::RewritingVerdict& verdict, const Wording& say);

Page derives_page(const AnyGrammar& rules, const Formulas& formulas, const cfg::WordSplit& from,
                  const cfg::WordSplit& to, const cfg::RewritingVerdict& verdict, const Wording& say);

/// Adds "steps", and "derivation": the forms, or null if they are too many.
void add_derivation_json(nlohmann::json& json, const AnyGrammar& rules, cfg::Body form, const cfg::Derivation& steps);

} // namespace cfgls
