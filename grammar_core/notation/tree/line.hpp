// One line of text and its tokens. Lexing needs nothing from other lines but the file's own signs.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace cfg {

enum class TokenKind : std::uint8_t {
    text,       ///< A run without spaces. The file's notation decides how many symbols it holds.
    quoted,     ///< `'a'`
    bracketed,  ///< `<item list>`
    macro,      ///< `\text{if}`, `\{`, `\alpha`: one symbol, in a LaTeX line
    arrow,      ///< Only a line's first.
    bar,        ///< `|`
    semicolon,  ///< A terminator that ends the line.
    directive,  ///< `%start`
    unclosed,   ///< From a quote that nothing closes to the end of the line.
    unreadable, ///< A control character or a damaged one.
};

struct Token {
    TokenKind kind = TokenKind::text;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    std::uint32_t hash = 0;
};

struct Line {
    std::string text;
    /// "\n", "\r\n", "\r", or nothing on the last line.
    std::string_view ending;
    /// Without comments, spaces and LaTeX's layout marks.
    std::vector<Token> tokens;
    /// Where the comment starts, or the size of the text.
    std::uint32_t comment = 0;
    /// The index of the arrow among the tokens, or their number.
    std::uint32_t arrow = 0;
    bool is_latex = false;
    /// Whether, before any `#`, it quotes a terminal that could have gone without quotes.
    bool quotes_by_choice = false;

    std::string_view text_of(const Token& token) const {
        return std::string_view(text).substr(token.begin, token.end - token.begin);
    }
    /// From the first token to the last. There must be one.
    std::string_view content() const {
        return std::string_view(text).substr(tokens.front().begin, tokens.back().end - tokens.front().begin);
    }
    bool has_arrow() const { return arrow < tokens.size(); }
    bool arrow_is_colon() const { return has_arrow() && text_of(tokens[arrow]) == ":"; }
    bool starts_with(TokenKind kind) const { return !tokens.empty() && tokens.front().kind == kind; }
    bool ends_with(TokenKind kind) const { return !tokens.empty() && tokens.back().kind == kind; }
};

/// Signs that count beside the usual ones. An empty one is no sign.
struct Signs {
    std::string arrow{};
    std::string bar{};
    /// `#` starts a comment in any file if nothing stands before it on its line.
    std::string comment{};
    /// It is a token of its own at the end of a line, and takes the place of the semicolon.
    std::string terminator = ";";
    friend bool operator==(const Signs&, const Signs&) = default;
};

/// `ending` must be a string literal.
Line tokenize_line(std::string text, std::string_view ending, const Signs& signs);

/// The size of the arrow with which the text starts, or 0.
std::size_t arrow_size(std::string_view text);

} // namespace cfg
