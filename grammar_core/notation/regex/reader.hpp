// Regular expressions as text: | * + ? ( ) ε ∅, Σ for any terminal, and quotes around a terminal.
// Postfix operators bind tightest, then concatenation, then |. An empty alternative is ε.
#pragma once

#include "grammar_core/automata/regex.hpp"

#include <optional>

namespace cfg {

inline constexpr std::size_t max_regex_nesting = 1000;

struct RegexError {
    enum class Kind : std::uint8_t {
        empty_expression,
        empty_brackets,
        unclosed_bracket,
        unopened_bracket,
        unclosed_quote,
        missing_operand,
        ambiguous_split,
        too_deep,
    };
    Kind kind = Kind::empty_expression;
    /// In bytes.
    std::size_t offset = 0;
    std::size_t length = 0;
};

struct RegexReading {
    /// Of no use if there is an error.
    Regex regex;
    std::optional<RegexError> error;
};

/// Text is split by `terminals` like a word. What is foreign to them becomes a new terminal, so with
/// no terminals each character, and each quoted text, is one. The text must be in NFC.
RegexReading read_regex(std::string_view text, const NameTable& terminals, Budget& budget);

} // namespace cfg
