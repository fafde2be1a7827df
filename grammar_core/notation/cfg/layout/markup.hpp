// What the habits of layout share. Each looks at the whole file, and marks the places where a line alone would be
// lexed wrongly. What follows them sees only tokens, so it reads every layout as it reads the plain one.
#pragma once

#include "grammar_core/model/name_table.hpp"
#include "grammar_core/notation/tree/dialect.hpp"
#include "grammar_core/notation/tree/syntax_tree.hpp"

namespace cfg {

struct PlacedMark {
    MarkKind kind = MarkKind::comment;
    /// On one line.
    Range range{};
};

using Marks = std::vector<PlacedMark>;

Clues clues_of(const Marks& marks);

/// Replaces each marked text.
std::vector<Edit> replacing(const Marks& marks, std::string_view text);

/// A token of a rule's body. Its text lasts until the next marks are applied.
struct BodyToken {
    TokenKind kind = TokenKind::text;
    std::string_view text{};
    Range range{};

    bool ends_alternative() const {
        return kind == TokenKind::bar || kind == TokenKind::separator || kind == TokenKind::arrow;
    }
    /// Of some bytes of its text.
    Range part(std::size_t begin, std::size_t end) const {
        return range_on(range.begin.line, range.begin.column + begin, range.begin.column + end);
    }
};

class Markup {
public:
    Markup(Source& text, Dialect& decisions) : source(text), dialect(decisions) {}

    Source& source;
    Dialect& dialect;
    /// What the headers of other programs' formats declare.
    std::vector<Directive> headers;
    std::vector<Guess> guesses;

    void apply(Marks marks);
    /// Takes the decision if there are marks, and applies them unless it is pinned otherwise.
    bool decide(Decision<bool>& decision, Marks marks);
    /// To be called when a decision that the lexer or the outline reads has changed.
    void follow_dialect();

    // These hold for the marks applied so far.
    const SyntaxTree& outline();
    /// The lines of each rule, from its head to its last continuation.
    const std::vector<Indices>& rules();
    /// Whether the bare text of any line has one of the signs. It spares most habits a pass over most files.
    bool has_bare(std::string_view signs) const { return source.census().has_bare(signs); }
    /// Those that have one of the signs in their bare text.
    std::vector<Indices> rules_with(std::string_view signs);
    std::vector<BodyToken> body(Indices rule) const;
    /// Empty for a head of several tokens.
    std::string head(Indices rule) const;
    const NameTable& heads();
    /// Whether a body has it as a token, as a word in a token, or as one character.
    bool is_used(std::string_view name);
    /// In a file that quotes its terminals, a line that is mostly bare words of no rule.
    bool is_prose(const Line& line);
    /// A `%terminals` line or a header names it, so it is no sign of any notation.
    bool is_terminal(std::string_view name);
    /// Whether the text has such a directive, or a header of the plain notation that says the same.
    bool declares(DirectiveKind kind);
    bool has_bars();
    /// Whether some variable has several rules.
    bool has_choice() { return has_bars() || heads().size() < rules().size(); }

    SyntaxTree take_outline();

private:
    struct Survey {
        std::optional<SyntaxTree> outline;
        std::optional<std::vector<Indices>> rules;
        std::optional<bool> has_bars;
        std::optional<NameTable> heads;
        std::optional<NameTable> used;
        std::optional<NameTable> terminals;
    };
    Survey known_;
};

/// The directives alone, for a habit that comes before the lines have their roles.
std::vector<Directive> directives_in(const Source& source);

/// The offset of the first character from `at` on that is no space.
std::size_t skip_spaces(std::string_view text, std::size_t at);
/// The size of the name with which the text starts: `<item list>`, `S'`, and also `if-stmt` if `with_signs`.
std::size_t name_size(std::string_view text, bool with_signs = true);
/// Where the name starts that ends here, spaces aside. Nothing if there is none.
std::optional<std::size_t> name_before(std::string_view text, std::size_t end);
/// Whether the text is not empty and has no letter or digit.
bool is_all_signs(std::string_view text);

} // namespace cfg
