// The structure of a file above the lines and below the symbols: rules, directives, headers, stray text.
// Nothing is lost: every line has a role, and every node has its range in the source, which keeps the comments.
// Nodes stand in flat lists and name their children by index, so nothing recurses on them.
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
    /// Where it first occurs.
    Range first{};
};

struct Piece {
    std::uint32_t lexeme = 0;
    Range range;
};

struct AlternativeNode {
    Indices pieces;
    /// With no piece, the arrow or bar that stands before.
    Range range;
    /// It holds something that could not be read, so it gives no rule.
    bool is_broken = false;
    /// It has an operator or a pattern. A bar between brackets is then one of its pieces.
    bool is_expression = false;
};

/// A head, an arrow and alternatives, on one line or several.
struct RuleNode {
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
    variables,
    arrow,
    bar,
    terminator,
    ebnf,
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
    /// A header in another program's format, which may list that program's sign for ε among the terminals.
    bool is_foreign = false;

    bool declares_names() const { return kind == DirectiveKind::terminals || kind == DirectiveKind::variables; }
    bool is_claim() const { return kind >= DirectiveKind::accept && kind <= DirectiveKind::expect; }
    /// From the first argument to the last. There must be one.
    Range argument_range() const { return {arguments.front().range.begin, arguments.back().range.end}; }
};

enum class LineRole : std::uint8_t {
    blank,       ///< It may have a comment.
    declaration, ///< A directive or a header.
    unread,
    head,         ///< It starts a rule.
    continuation, ///< It adds to the rule above.
};

inline bool is_part_of_rule(LineRole role) { return role >= LineRole::head; }

/// It points into the lines of its source.
struct SyntaxTree {
    std::vector<Lexeme> lexemes;
    std::vector<Piece> pieces;
    std::vector<AlternativeNode> alternatives;
    std::vector<RuleNode> rules;
    std::vector<Directive> directives;
    /// The argument of the first directive of each kind that takes only one.
    std::map<DirectiveKind, std::string> first_choices;
    /// Lines that should have been rules and are not.
    std::vector<std::uint32_t> unread_lines;
    std::vector<Problem> problems;
    /// For each line.
    std::vector<LineRole> roles{};
    /// About the layout.
    std::vector<Guess> guesses{};

    const Lexeme& lexeme_of(std::uint32_t piece) const { return lexemes[pieces[piece].lexeme]; }
};

/// The name of a token taken as one symbol.
std::string whole_name(TokenKind kind, std::string_view text);

} // namespace cfg
