// The structure of a file above the lines and below the symbols: rules, directives, headers, stray text.
#pragma once

#include "grammar_core/notation/tree/remark.hpp"
#include "grammar_core/notation/tree/source.hpp"

#include <map>
#include <optional>

namespace cfg {

/// A distinct token. Each is interpreted once, however often it occurs.
struct Lexeme {
    TokenKind kind = TokenKind::text;
    std::string_view text;
    /// Whether it occurs in a body, and in one that has spaces.
    bool in_body = false;
    bool among_spaces = false;
};

struct Piece {
    std::uint32_t lexeme = 0;
    Range range;
};

struct AlternativeLayout {
    Indices pieces;
    /// With no piece, the arrow or bar that stands before.
    Range range;
    /// It holds something that could not be read, so it gives no rule.
    bool is_broken = false;
};

/// A head, an arrow and alternatives, on one line or several.
struct RuleLayout {
    Indices head;
    Range head_range;
    Range arrow;
    Indices alternatives;
    /// From the head to the last token, the terminator included.
    Range range;
    bool is_terminated = false;
};

enum class DirectiveKind : std::uint8_t {
    start,
    epsilon,
    symbols,
    terminals,
    allow,
    accept,
    reject,
    subset,
    equivalent,
    expect,
    /// Only a header, `V = {S, T}`, gives this one.
    variables,
};

struct Argument {
    std::string name;
    Range range;
};

/// `%start S`, or a line of a handout's header that says the same.
struct Directive {
    DirectiveKind kind = DirectiveKind::start;
    Range range;
    std::vector<Argument> arguments;
    bool is_header = false;

    bool is_claim() const { return kind >= DirectiveKind::accept && kind <= DirectiveKind::expect; }
    /// From the first argument to the last. There must be one.
    Range argument_range() const { return {arguments.front().range.begin, arguments.back().range.end}; }
};

struct Layout {
    std::vector<Lexeme> lexemes;
    std::vector<Piece> pieces;
    std::vector<AlternativeLayout> alternatives;
    std::vector<RuleLayout> rules;
    std::vector<Directive> directives;
    /// The arguments of the first `%start` and the first `%symbols`.
    std::map<DirectiveKind, std::string> first_choices;
    /// Lines that should have been rules and are not.
    std::vector<std::uint32_t> unread_lines;
    std::vector<Problem> problems;

    const Lexeme& lexeme_of(std::uint32_t piece) const { return lexemes[pieces[piece].lexeme]; }
};

/// The layout points into the source's lines.
Layout lay_out(const Source& source);

/// The name of a token taken as one symbol.
std::string whole_name(TokenKind kind, std::string_view text);

} // namespace cfg
