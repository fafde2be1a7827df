// Cuts typed text into a grammar's symbols.
//
// Spaces always separate. What stands between two spaces is one symbol if it is a name; otherwise
// it is cut into names, in the only possible way. If there is no way, it may also hold 'quoted' or
// "quoted" terminals, <bracketed> variables and ε. So a quote can itself be a terminal, as in "'s".
//
// The dictionary of a natural language often has the letters of the alphabet too. Any unknown word
// could then be cut into letters, so with such terminals a run of letters is never cut.
#pragma once

#include "grammar_core/model/budget.hpp"
#include "grammar_core/model/grammar.hpp"

#include <optional>

namespace cfg {

struct WordPiece {
    /// Nothing for a foreign piece: one that is no symbol of the grammar.
    std::optional<Symbol> symbol;
    /// Without quotes or brackets.
    std::string name;
    /// In bytes of the text, with quotes or brackets.
    std::size_t offset = 0;
    std::size_t length = 0;
};

/// A stretch of the text that can be cut in several ways, and two of them.
struct AmbiguousSplit {
    std::size_t offset = 0;
    std::size_t length = 0;
    Body one{};
    Body other{};
};

struct WordSplit {
    /// ε gives no piece.
    std::vector<WordPiece> pieces;
    /// The first such stretch. `pieces` then follows one of its readings, and is only a guess.
    std::optional<AmbiguousSplit> ambiguity;

    /// The first foreign piece, or null.
    const WordPiece* foreign() const;
    /// With `none` for each piece that is not a terminal, which the parsers reject.
    Word word() const;
    /// Without the foreign pieces.
    Body form() const;
};

/// The text must be in NFC, like the names. The names must outlive the splitter.
class WordSplitter {
public:
    /// For words. For sentential forms, give the variables too: a bare name is then a variable first.
    explicit WordSplitter(const NameTable& terminals, const NameTable* variables = nullptr);

    WordSplit split(std::string_view text, Budget& budget) const;
    const std::string& name(Symbol symbol) const {
        return (symbol.is_variable() ? *variables_ : terminals_)[symbol.index()];
    }

private:
    class Cutter;

    const NameTable& terminals_;
    const NameTable* variables_;
    std::vector<std::size_t> name_lengths_; // increasing
    bool has_long_names_ = false;
    bool is_dictionary_;
};

} // namespace cfg
