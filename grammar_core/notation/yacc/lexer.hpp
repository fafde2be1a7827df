// The tokens of a Yacc or Bison file, up to its second `%%`. A block of code is one token.
#pragma once

#include "grammar_core/notation/yacc/yacc.hpp"

namespace cfg {

struct YaccToken {
    enum class Kind : std::uint8_t {
        name,
        character, ///< `'+'`
        string,    ///< `"+"` or `_("+")`, as `"+"`
        number,
        directive, ///< `%token`
        separator, ///< `%%`
        code,      ///< `{…}`
        prologue,  ///< `%{…%}`
        predicate, ///< `%?{…}`
        tag,       ///< `<type>`
        reference, ///< `[name]`
        colon,
        bar,
        semicolon,
        equals,
        end,
    };

    Kind kind = Kind::end;
    std::string_view text;
    Position position;

    bool is_symbol() const { return kind == Kind::name || kind == Kind::character || kind == Kind::string; }
};

/// The last token is `end`. Throws YaccError.
std::vector<YaccToken> lex_yacc(std::string_view text);

/// What stands between a literal's quotes, with one spelling for each character: `'\x41'` gives `A`, `'\012'` `\n`.
std::string yacc_literal_name(const YaccToken& literal);

} // namespace cfg
