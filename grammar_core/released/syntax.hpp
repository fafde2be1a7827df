// What version 0.1 declared and the library no longer needs. Programs written for it get it through its headers.
#pragma once

#include "grammar_core/notation/cfg/reader.hpp"

namespace cfg {

using AlternativeLayout = AlternativeNode;
using RuleLayout = RuleNode;
using Layout = SyntaxTree;

Line lex_line(std::string text, std::string_view ending, bool hash_starts_comment);
Layout lay_out(const Source& source);
bool is_ini_file(const Source& source);
Problem diagnose_stray_line(const Source& source, std::uint32_t number, bool before_first_rule);
std::optional<Problem> diagnose_features(const Source& source, std::uint32_t number);
void reject_ebnf(const Source& source, const NameTable& declared_terminals, Layout& layout);
Notation infer_notation(const Layout& layout, bool quotes_terminals);
void guess_about_symbols(const Reading& reading, std::vector<Guess>& guesses);
void guess_about_rules(const Reading& reading, std::vector<Guess>& guesses);

struct Style;
std::string merge_rules(const Reading& reading, const Grammar& grammar, const Style& style, bool reuse_text);

class SpellingHabits {
public:
    SpellingHabits(const Layout& layout, const Notation& notation, const std::vector<std::vector<Fragment>>& fragments);
    bool is_variable(std::string_view name) const { return spellings_.covers(name); }

private:
    VariableSpellings spellings_;
};

} // namespace cfg
