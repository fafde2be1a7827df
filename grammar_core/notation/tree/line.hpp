// One line of text and its tokens. Lexing needs nothing from other lines but the file's own signs, and the
// marks that the reader has put on the line after looking at the whole file.
#pragma once

#include <algorithm>
#include <bitset>
#include <cstdint>
#include <string>
#include <vector>

namespace cfg {

enum class TokenKind : std::uint8_t {
    text,       ///< A run without spaces. The file's notation decides how many symbols it holds.
    quoted,     ///< `'a'`
    bracketed,  ///< `<item list>`
    macro,      ///< `\text{if}`, `\{`, `\alpha`: one symbol, in a LaTeX line
    arrow,      ///< Only a rule's first.
    bar,        ///< `|`
    semicolon,  ///< A terminator that ends the line.
    directive,  ///< `%start`
    unclosed,   ///< From a quote that nothing closes to the end of the line.
    unreadable, ///< A control character or a damaged one.
    // Only a mark gives these.
    literal,   ///< One terminal as it is typed, such as `||`.
    name,      ///< A variable with spaces or signs in its name and no brackets, or `< item >`.
    pattern,   ///< A set of characters: `[a-z]`, `'0'..'9'`.
    operation, ///< A sign of EBNF, or a power.
    separator, ///< It ends a rule, and another follows on the line.
};

/// Whether such a token stands for symbols.
inline bool is_operand(TokenKind kind) {
    return kind <= TokenKind::macro || (kind >= TokenKind::literal && kind <= TokenKind::pattern);
}

/// Whether such a token is one name, whatever it holds.
inline bool is_delimited(TokenKind kind) { return kind == TokenKind::bracketed || kind == TokenKind::name; }

enum class MarkKind : std::uint8_t {
    // Text that gives no token.
    comment,
    title,
    header,     ///< It lists symbols, counts rules or is another program's data, so it holds for these rules only.
    definition, ///< Of a token, by a regular expression.
    ornament,   ///< A rule's number, a bullet, punctuation.
    weight,
    continuation, ///< The line goes on with the rule above, or the next line with this one.
    // Text that gives one token of that kind.
    arrow,
    bar,
    literal,
    name,
    pattern,
    operation,
    separator,
};

/// What a part of a line means, where the line alone does not show it. It may be empty.
struct Mark {
    MarkKind kind = MarkKind::comment;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;

    bool gives_token() const { return kind >= MarkKind::arrow; }
};

struct Token {
    TokenKind kind = TokenKind::text;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    std::uint32_t hash = 0;
};

/// The bits that these characters have in `Line::bare_signs`.
inline std::bitset<128> bits_of_signs(std::string_view signs) {
    std::bitset<128> bits;
    for (const char sign : signs) {
        bits.set(std::min<std::size_t>(static_cast<unsigned char>(sign), bits.size() - 1));
    }
    return bits;
}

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
    /// From left to right. They do not overlap.
    std::vector<Mark> marks{};
    /// The ASCII characters of its bare text. The last bit stands for all others.
    std::bitset<128> bare_signs{};

    std::string_view text_of(const Token& token) const {
        return std::string_view(text).substr(token.begin, token.end - token.begin);
    }
    /// From the first token to the last. There must be one.
    std::string_view content() const {
        return std::string_view(text).substr(tokens.front().begin, tokens.back().end - tokens.front().begin);
    }
    bool has_arrow() const { return arrow < tokens.size(); }
    bool has_bar() const {
        return std::any_of(tokens.begin(), tokens.end(),
                           [](const Token& token) { return token.kind == TokenKind::bar; });
    }
    bool arrow_is_colon() const {
        return has_arrow() && tokens[arrow].end == tokens[arrow].begin + 1 && text[tokens[arrow].begin] == ':';
    }
    bool starts_with(TokenKind kind) const { return !tokens.empty() && tokens.front().kind == kind; }
    bool ends_with(TokenKind kind) const { return !tokens.empty() && tokens.back().kind == kind; }
    /// Whether its bare text may have one of these signs. It spares a habit the lines that cannot show it.
    bool has_bare(std::string_view signs) const { return (bare_signs & bits_of_signs(signs)).any(); }
    /// Whether each token of bare text is one ASCII name.
    bool has_no_bare_sign() const;
    bool continues_rule() const {
        return !marks.empty() && marks[0].kind == MarkKind::continuation && marks[0].end == 0;
    }
};

/// Signs that count beside the usual ones. An empty one is no sign.
struct Signs {
    /// `#` starts a comment in any file if nothing stands before it on its line.
    std::string comment{};
    /// It is a token of its own at the end of a line, and takes the place of the semicolon.
    std::string terminator = ";";
    friend bool operator==(const Signs&, const Signs&) = default;
};

/// `ending` must be a string literal.
Line tokenize_line(std::string text, std::string_view ending, const Signs& signs, std::vector<Mark> marks = {});

/// The size of the arrow with which the text starts, or 0.
std::size_t arrow_size(std::string_view text);

} // namespace cfg
