// The names that a file declares or defines, and its tokens cut by them.
#pragma once

#include "grammar_core/notation/cfg/symbols/splitter.hpp"
#include "grammar_core/notation/tree/syntax_tree.hpp"

namespace cfg {

struct Vocabulary {
    /// With every head as one name, and no style yet.
    Notation names;
    /// The variables that remain if a head such as `Cb` is two symbols.
    NameTable letter_heads;
    bool has_long_head = false;
    /// The variables that are defined or declared, and only ever in brackets or with spaces.
    NameTable delimited{};
};

/// The name of a head that is one variable as far as its own text shows.
std::optional<std::string> head_name(const SyntaxTree& tree, const RuleNode& rule);

Vocabulary vocabulary_of(const SyntaxTree& tree);

/// A head that is missing from the result's variables, and is not bracketed, holds several symbols.
Notation notation_of(Vocabulary vocabulary, const Dialect& dialect);

/// For each lexeme of a tree, its symbols.
using Fragments = std::vector<std::vector<Fragment>>;

/// An operator, a bar or a pattern gives none. `delimited` is the vocabulary's.
Fragments cut_lexemes(const SyntaxTree& tree, const Notation& notation, const NameTable& delimited);

} // namespace cfg
