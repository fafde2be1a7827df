// Every decision about how one file is written. A text and a dialect give one reading, and nothing else counts.
#pragma once

#include "grammar_core/notation/tree/decision.hpp"
#include "grammar_core/notation/tree/line.hpp"
#include "grammar_core/text/spelling.hpp"

#include <bitset>
#include <vector>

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
    /// A space, in a file without arrows.
    Decision<std::string> arrow{"->"};
    Decision<std::string> bar{""};
    Decision<std::string> comment{""};
    Decision<std::string> empty_word{""};
    /// It ends a rule, and is no symbol there.
    Decision<std::string> terminator{""};

    // What stands around the rules.
    Decision<bool> has_other_comments{false};
    Decision<bool> has_titles{false};
    Decision<bool> has_headers{false};
    Decision<bool> has_rule_labels{false};
    Decision<bool> has_weights{false};
    Decision<bool> has_punctuation{false};
    Decision<bool> defines_tokens{false};
    /// Its arrow, headers or labels show that the file was typed for another program. Version 1 of the notation refused
    /// such a file, so a doubt is settled for the likelier meaning, and not for the literal one.
    Decision<bool> is_foreign{false};

    Decision<bool> rules_share_lines{false};
    Decision<bool> wraps_lines{false};
    Decision<bool> line_breaks_are_bars{false};
    /// `||`, or a lone apostrophe, is a terminal.
    Decision<bool> has_signs_as_terminals{false};
    Decision<bool> has_ranges{false};
    Decision<bool> has_powers{false};
    /// The rules have another arrow, so `Note: …` may be a title and `R:` a header.
    Decision<bool> colon_marks_labels{false};
    /// An indented line continues a rule that has not met its terminator.
    Decision<bool> rules_run_on{false};
    /// Which of `( [ { * + ? , -` are signs of EBNF where they stand bare.
    Decision<std::string> operators{""};

    Decision<SymbolStyle> symbols{SymbolStyle::letters};
    /// `aSb` is three symbols even in a file of words.
    Decision<bool> glues_letters{true};
    /// The head `Cb` is two symbols, and no name.
    Decision<bool> heads_are_letters{false};
    Decision<VariableSpellings> undefined_variables{VariableSpellings()};
    /// Names that are spelled like variables, have no rule, and are terminals.
    Decision<std::vector<std::string>> tokens{{}};
    /// Empty for the first head. A `%start` or a header in the text comes before it.
    Decision<std::string> start{""};

    /// What the lexer needs of it.
    Signs signs() const { return {*comment, terminator->empty() ? ";" : *terminator}; }
};

} // namespace cfg
