// How names are spelled: which texts are the same name, and what a name looks like.
#pragma once

#include "grammar_core/model/symbol.hpp"

#include <string>

namespace cfg {

/// Digits, and at least one.
inline bool is_number(std::string_view text) {
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

/// A text in normal form, cut into glyphs (a character with its accents) that remember where they were typed.
/// The normal form is NFC, with every prime written ' and `_{12}` written `_12`.
class Spelling {
public:
    explicit Spelling(std::string_view typed);

    const std::string& text() const { return text_; }
    std::uint32_t size() const { return size32(glyphs_) - 1; }
    /// The glyph's character without accents that do not compose; 0 just past the end.
    char32_t at(std::uint32_t glyph) const { return glyphs_[glyph].character; }
    std::string_view slice(std::uint32_t first, std::uint32_t last) const {
        return std::string_view(text_).substr(glyphs_[first].offset, glyphs_[last].offset - glyphs_[first].offset);
    }
    /// Where the glyph starts in the typed text.
    std::uint32_t typed_offset(std::uint32_t glyph) const { return glyphs_[glyph].typed_offset; }

    /// The end of the primes and subscripts (`'`, `₁`, `_a`, `_12`) that start at this glyph.
    std::uint32_t skip_decorations(std::uint32_t glyph) const;
    /// The end of the subscript in braces to which this glyph belongs, or else the glyph itself.
    std::uint32_t skip_braces(std::uint32_t glyph) const;
    /// The end of the run of characters that pass the test.
    template <typename Test> std::uint32_t skip_while(std::uint32_t glyph, const Test& test) const {
        while (glyph < size() && test(at(glyph))) {
            ++glyph;
        }
        return glyph;
    }

private:
    struct Glyph {
        char32_t character = 0;
        std::uint32_t offset = 0;
        std::uint32_t typed_offset = 0;
        bool is_in_braces = false;
    };

    void add(std::string_view glyph, std::size_t typed_offset);

    std::string text_;
    std::vector<Glyph> glyphs_; // with one more for the end
};

/// `list` has a space before and after each word.
bool is_listed(std::string_view word, std::string_view list);

enum class LetterCase : std::uint8_t { not_a_name, lower, single_capital, capitalised, upper };
/// `expr`, `E'`, `Expr`, `EXPR`. Scripts without case count as lower.
LetterCase letter_case(std::string_view name);

/// One letter with digits, primes or a subscript: `S`, `A1`, `E'`, `X_plus`.
bool is_letter_name(std::string_view name);
/// Whether it can stand as a head without brackets: `Expr`, `if-stmt`, `L'`.
bool is_plain_name(std::string_view name);

/// `ε`, `eps`, `lambda` and the like, in any letter case.
bool is_epsilon_name(std::string_view name);
/// `λ` and `lambda` also name a terminal of the λ-calculus.
bool is_lambda_name(std::string_view name);
/// Those, their misspellings, and `empty` in several languages.
bool is_word_for_nothing(std::string_view name);
/// What people type when they cannot find ε, and hardly ever as a terminal: `€`, `∈`, `\e`.
bool is_sign_for_nothing(std::string_view text);
/// What programs take for ε, and grammars also for a terminal: `#`, `$`, `e`, `null`.
bool is_spare_sign(std::string_view text);
/// A token name of compiler courses: `id`, `num`, `if`.
bool is_customary_token(std::string_view name);
/// Whether a run of letters reads like a word of a human language, and not like `abba` or `xyz`.
bool is_pronounceable(std::string_view letters);

/// The number of insertions, deletions, replacements and swaps that turn one name into the other, ignoring case.
/// Any distance above `bound` is given as `bound + 1`.
std::size_t name_distance(std::string_view a, std::string_view b, std::size_t bound);

} // namespace cfg
