// Regular expressions, and their automata.
#pragma once

#include "grammar_core/automata/nfa.hpp"
#include "grammar_core/model/name_table.hpp"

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

/// It has at most one state for each terminal or Σ of the expression, plus one.
Nfa to_nfa(const Regex& regex, Budget& budget);

} // namespace cfg
