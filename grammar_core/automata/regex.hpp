// Regular expressions: | * + ? ( ) ε ∅, Σ for any terminal, and quotes around a terminal.
// Postfix operators bind tightest, then concatenation, then |. An empty alternative is ε.
#pragma once

#include "grammar_core/automata/nfa.hpp"
#include "grammar_core/model/name_table.hpp"

#include <optional>

namespace cfg {

struct Regex {
    enum class Kind : std::uint8_t {
        terminal,
        any_terminal,
        empty_word,
        empty_set,
        concatenation,
        alternation,
        star,
        plus,
        optional,
    };
    struct Node {
        Kind kind = Kind::empty_set;
        Terminal terminal = none;
    };

    /// Each operator comes after its operands.
    std::vector<Node> postfix;
    /// What Σ stands for: the terminals given to the reader, with their numbers, then those that it met.
    NameTable terminals;
};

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

/// It has at most one state for each terminal or Σ of the expression, plus one.
Nfa to_nfa(const Regex& regex, Budget& budget);

} // namespace cfg
