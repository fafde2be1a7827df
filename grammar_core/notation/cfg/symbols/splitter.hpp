// Cuts a run of text without spaces, such as `aSb` or `(Expr)`, into symbols.
#pragma once

#include "grammar_core/model/name_table.hpp"
#include "grammar_core/notation/tree/dialect.hpp"

namespace cfg {

/// All that decides how bare text is read.
struct Notation {
    SymbolStyle style = SymbolStyle::letters;
    bool style_is_declared = false;
    /// The variables that may be written without angle brackets.
    NameTable variables;
    /// From `%terminals` and `Σ = {…}`.
    NameTable terminals;
    /// From `%epsilon`.
    NameTable epsilons;
};

struct Fragment {
    enum class Kind : std::uint8_t {
        variable,
        terminal,
        /// Neither defined nor declared: a terminal, or a variable that has no rule.
        unknown,
        epsilon,
        /// ε when it stands alone, and a terminal among other symbols.
        lambda,
    };
    Kind kind = Kind::unknown;
    std::string name;
    /// Offsets in the text as typed.
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
};

class Splitter {
public:
    explicit Splitter(const Notation& notation);

    std::vector<Fragment> split(std::string_view text) const;
    std::vector<Fragment> split_letters(std::string_view typed) const;
    std::vector<Fragment> split_words(std::string_view typed) const;
    Fragment::Kind kind_of(std::string_view name) const;

private:
    std::uint32_t end_of_letter_symbol(const Spelling& text, std::uint32_t first) const;
    void split_at_punctuation(const Spelling& text, std::uint32_t first, std::uint32_t last,
                              std::vector<Fragment>& out) const;
    bool is_known(std::string_view name) const;
    Fragment fragment(const Spelling& text, std::uint32_t first, std::uint32_t last) const;

    const Notation& notation_;
    std::uint32_t longest_name_ = 1;
    bool has_numbered_variables_ = false;
    /// The signs, such as the hyphen of `if-stmt`, that this file has inside variable names.
    std::u32string signs_in_names_;
};

} // namespace cfg
