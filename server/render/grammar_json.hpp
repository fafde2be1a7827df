// The JSON shapes of grammars, words and sets. See docs/commands.md.
#pragma once

#include "grammar_core/model/terminal_set.hpp"
#include "grammar_core/model/tree.hpp"

#include <nlohmann/json.hpp>

namespace cfgls {

using Json = nlohmann::json;

Json grammar_json(const cfg::Grammar& grammar);
Json form_json(const cfg::Grammar& grammar, cfg::BodyView form);
Json word_json(const cfg::Grammar& grammar, const cfg::Word& word);
/// The name, or null for the end of input.
Json lookahead_json(const cfg::Grammar& grammar, cfg::Terminal terminal);
Json set_json(const cfg::Grammar& grammar, const cfg::TerminalSet& terminals);
/// As text, because the JSON library recurses once for each level.
std::string tree_json_text(const cfg::Grammar& grammar, const cfg::Tree& tree);

} // namespace cfgls
