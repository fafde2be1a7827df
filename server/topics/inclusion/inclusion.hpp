// Whether the language is included in that of a regular expression.
#pragma once

#include "grammar_core/automata/regex.hpp"
#include "server/render/grammar_text.hpp"
#include "server/render/page.hpp"

namespace cfgls {

/// A shortest word of the grammar that does not match. The expression was read with the grammar's terminals.
std::optional<cfg::Word> word_outside(const cfg::Grammar& grammar, const cfg::Regex& regex, cfg::Budget& budget);

Text inclusion_sentences(const cfg::Grammar& grammar, std::string_view expression,
                         const std::optional<cfg::Word>& counterexample, const Wording& say);

/// The saturation of the complement, which decides the question.
void add_inclusion_steps(Page& page, const GrammarText& text, std::string_view expression, const cfg::Regex& regex,
                         cfg::Budget& budget, const Wording& say);

} // namespace cfgls
