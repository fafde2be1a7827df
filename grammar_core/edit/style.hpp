// The habits of a file, so that new text looks like the author's.
#pragma once

#include "grammar_core/notation/cfg/reader.hpp"

#include <unordered_map>

namespace cfg {

struct Style {
    enum class Shape : std::uint8_t {
        one_line,      ///< S → a | b
        repeated_head, ///< S → a, then S → b
        bar_per_line,  ///< S → a, then | b
    };

    Shape shape = Shape::one_line;
    /// What stands before the head and after the last symbol: indentation, a terminator, LaTeX's marks.
    std::string line_start{};
    std::string line_end{};
    std::string before_arrow = " ";
    std::string arrow = "→";
    std::string after_arrow = " ";
    std::string bar = " | ";
    std::string epsilon = "ε";
    /// Heads are padded to this width, in a file that aligns its arrows.
    std::size_t head_width = 0;

    SymbolStyle symbols = SymbolStyle::words;
    bool glues_symbols = false;
    bool brackets_variables = false;
    /// ' or ", or 0 if terminals go bare where they can.
    char quote = 0;
    bool is_latex = false;
    /// How the file types each name, where that is not the name itself.
    std::unordered_map<std::string, std::string> typed_variables{};
    std::unordered_map<std::string, std::string> typed_terminals{};
    /// ISO's EBNF has a comma there.
    std::string between_symbols = " ";
};

Style style_of(const Reading& reading);

/// The plainest style that suits the grammar's names.
Style natural_style(const Grammar& grammar);

/// Writes the symbols of one grammar in a style.
class SymbolWriter {
public:
    /// `declared` gives the file's `%terminals` and `%epsilon`.
    SymbolWriter(const Grammar& grammar, const Style& style, const Notation& declared);
    SymbolWriter(const SymbolWriter&) = delete;
    SymbolWriter& operator=(const SymbolWriter&) = delete;

    const std::string& text(Symbol symbol) const {
        return (symbol.is_variable() ? variables_ : terminals_)[symbol.index()];
    }
    /// Symbols are glued only where they would be read apart again, by the reader and by a person.
    std::string text(BodyView body) const;

private:
    bool reads_back(const std::string& glued, BodyView body) const;

    const Grammar& grammar_;
    const Style& style_;
    std::vector<std::string> variables_;
    std::vector<std::string> terminals_;
    Notation notation_;
    Splitter splitter_;
};

} // namespace cfg
