// What the commands that print a new grammar have in common.
#pragma once

#include "grammar_core/model/grammar.hpp"
#include "server/question/question.hpp"

namespace cfgls {

/// Prints a grammar that a command has built: a `.cfg` file, or {"grammar": …} under --json.
void print_grammar(const Question& question, const cfg::Reading& result);

/// As a `.cfg` file, or as JSON. Throws cfg::Exhausted if the file would be too large to read back.
void print_new_grammar(const Question& question, const cfg::Grammar& grammar);

} // namespace cfgls
