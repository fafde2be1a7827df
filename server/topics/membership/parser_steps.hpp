// What two parsers do with a word, step by step, as an exercise asks for it.
#pragma once

#include "grammar_core/notation/words/word_splitter.hpp"
#include "server/render/grammar_text.hpp"
#include "server/render/page.hpp"

namespace cfgls {

/// Earley's lists; then, for an LL(1) grammar, the trace of the predictive parser.
void add_parser_steps(Page& page, const GrammarText& text, const cfg::WordSplit& typed, cfg::Budget& budget,
                      const Wording& say);

} // namespace cfgls
