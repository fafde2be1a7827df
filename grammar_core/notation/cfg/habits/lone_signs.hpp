// The evidence about other signs for the empty word. empty_word.cpp judges it.
#pragma once

#include "grammar_core/notation/cfg/symbols/vocabulary.hpp"

namespace cfg {

/// What the rules of one variable are like.
struct Siblings {
    std::uint32_t alternatives = 0;
    /// Alternatives that are one sign, as in a list of operators, or one other terminal.
    std::uint32_t signs = 0;
    std::uint32_t letters = 0;
    bool has_range = false;
    bool is_recursive = false;

    bool has_long_one() const { return alternatives > signs + letters; }
};

/// A sign or a word that may mean ε, and that this file has nearly always as a whole alternative.
struct LoneSign {
    struct Use {
        Range range;
        /// The lexeme.
        std::uint32_t head;
    };
    std::uint32_t lexeme = 0;
    std::string name{};
    TokenKind form = TokenKind::text;
    std::vector<Use> uses{};
    /// Its symbols with spaces between them, if it is read as several.
    std::string letters{};
    /// In angle brackets, the same word is ε.
    bool has_twin = false;
    /// No list has it. Only its places speak for it.
    bool is_unusual = false;

    bool is_in_quotes() const { return form == TokenKind::quoted || form == TokenKind::literal; }
};

struct LoneSigns {
    /// Without those that are declared, or glued to other symbols somewhere. None in a file that has an ε.
    std::vector<LoneSign> signs;
    /// By the lexeme of a head where one stands.
    std::map<std::uint32_t, Siblings> siblings;
    /// The symbols of the file, long ones aside.
    NameTable names;
    /// By a foreign header, which may list its ε too.
    NameTable listed;
    bool lists_terminals = false;
};

LoneSigns find_lone_signs(const SyntaxTree& tree, const Notation& notation, const Fragments& fragments,
                          const Dialect& dialect);

} // namespace cfg
