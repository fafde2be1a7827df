// The tokens of a pushdown automaton's text, typed plainly or copied from LaTeX.
#pragma once

#include "grammar_core/text/range.hpp"

#include <string_view>
#include <vector>

namespace cfg {

struct PushdownToken {
    enum class Kind : std::uint8_t {
        name,      ///< A run of characters, in normal form. It may hold several stack symbols.
        quoted,    ///< Its text is what the quotes hold.
        sign,      ///< One of ( ) { } , ; : =
        directive, ///< A whole line that starts with %.
        damaged,   ///< An unclosed quote, or an unreadable character.
        end,
    };
    Kind kind = Kind::end;
    std::string text{};
    Range range{};

    bool is(std::string_view sign) const { return kind == Kind::sign && text == sign; }
};

/// Without comments: `//` to the end of the line, and lines that start with `#`. The last token is `end`.
std::vector<PushdownToken> pushdown_tokens(std::string_view text);

/// NFC, with `q₀`, `q_0` and `q_{0}` all written `q0`.
std::string with_plain_digits(std::string_view text);

} // namespace cfg
