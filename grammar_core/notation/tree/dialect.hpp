// Every decision about how one file is written. A text and a dialect give one reading, and nothing else counts.
#pragma once

#include "grammar_core/notation/tree/decision.hpp"
#include "grammar_core/notation/tree/line.hpp"
#include "grammar_core/text/spelling.hpp"

#include <bitset>

namespace cfg {

enum class SymbolStyle : std::uint8_t {
    letters, ///< The longest known name first, then one character a symbol.
    words,   ///< Spaces and brackets separate symbols.
};

/// Which names are variables even though no rule defines them.
struct VariableSpellings {
    /// By `LetterCase`.
    std::bitset<5> cases{};
    /// Even `id`, `num` and their like.
    bool includes_tokens = false;

    bool covers(std::string_view name) const {
        const LetterCase letters = letter_case(name);
        return cases[static_cast<std::size_t>(letters)] &&
               (letters != LetterCase::lower || includes_tokens || !is_customary_token(name));
    }
    friend bool operator==(const VariableSpellings&, const VariableSpellings&) = default;
};

struct Dialect {
    /// Other programs keep their settings in `.cfg` files too.
    Decision<bool> is_grammar{true};
    Decision<bool> quotes_terminals{false};

    // The file's own signs, which count beside those of every file. An empty one is no sign.
    Decision<std::string> arrow{"->"};
    Decision<std::string> bar{""};
    Decision<std::string> comment{""};
    Decision<std::string> empty_word{""};
    /// It ends a rule, and is no symbol there.
    Decision<std::string> terminator{""};

    /// The rules have another arrow, so `Note: …` may be a title and `R:` a header.
    Decision<bool> colon_marks_labels{false};
    /// An indented line continues a rule that has not met its terminator.
    Decision<bool> rules_run_on{false};
    /// Bare brackets, and `* + ?` after a symbol, are those of EBNF.
    Decision<bool> has_operators{false};

    Decision<SymbolStyle> symbols{SymbolStyle::letters};
    /// `aSb` is three symbols even in a file of words.
    Decision<bool> glues_letters{true};
    /// The head `Cb` is two symbols, and no name.
    Decision<bool> heads_are_letters{false};
    Decision<VariableSpellings> undefined_variables{VariableSpellings()};
    /// Empty for the first head. A `%start` or a header in the text comes before it.
    Decision<std::string> start{""};

    /// What the lexer needs of it.
    Signs signs() const {
        return {arrow_size(*arrow) == arrow->size() ? "" : *arrow, *bar, *comment,
                terminator->empty() ? ";" : *terminator};
    }
};

} // namespace cfg
