// Reads the grammar out of a Yacc or Bison file, and says what it left behind.
#pragma once

#include "grammar_core/model/grammar.hpp"
#include "grammar_core/text/range.hpp"

#include <stdexcept>

namespace cfg {

enum class YaccFault : std::uint8_t {
    no_rules,           ///< no `%%`, or no rule after it
    unclosed,           ///< subject: the sign that opens
    unexpected,         ///< subject: the text
    bad_character,      ///< subject: a literal that is not one character
    missing_argument,   ///< subject: the directive
    rule_for_token,     ///< subject: the token
    start_without_rule, ///< subject: the symbol
};

class YaccError : public std::runtime_error {
public:
    YaccError(YaccFault what, Position where, const std::string& subject)
        : std::runtime_error(subject), fault(what), position(where) {}

    YaccFault fault;
    Position position;
};

struct YaccImport {
    /// A token keeps its identifier, also where a rule uses its alias. `'+'` is the terminal `+`; a literal keeps
    /// its quotes only if its text would otherwise name another token too.
    Grammar grammar;

    std::uint32_t actions = 0;
    /// Bison makes a variable with one ε-rule of each. That adds no word, but can add a conflict.
    std::uint32_t mid_rule_actions = 0;
    /// `%?{…}`. Without them the grammar may have more words.
    std::uint32_t predicates = 0;
    /// `%prec`, `%dprec` and `%merge` in rules.
    std::uint32_t disambiguations = 0;
    /// Rules are a set here.
    std::uint32_t repeated_rules = 0;
    /// Such as "%left '+' '-'", from the loosest to the tightest.
    std::vector<std::string> precedence_levels;
    /// The start symbols after the first.
    std::vector<std::string> other_starts;
    /// Names with neither a rule nor a declaration. Bison refuses them; here they are terminals.
    std::vector<std::string> undeclared;
    /// The token of error recovery is kept as a terminal.
    bool uses_error_token = false;
};

/// Throws YaccError. The text is UTF-8.
YaccImport import_yacc(std::string_view text);

} // namespace cfg
