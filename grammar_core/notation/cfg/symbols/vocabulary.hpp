// Works out a file's notation from how it is written.
#pragma once

#include "grammar_core/notation/tree/syntax_tree.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/notation/cfg/symbols/splitter.hpp"

#include <bitset>

namespace cfg {

/// The name of a head that is one variable as far as its own text shows.
std::optional<std::string> head_name(const Layout& layout, const RuleLayout& rule);

/// A head that is missing from the result's variables, and is not bracketed, holds several symbols.
Notation infer_notation(const Layout& layout, bool quotes_terminals);

/// Tells, for a name without rules, a variable that is not defined from a terminal.
/// It is a variable when the file spells its variables that way and its terminals otherwise.
class SpellingHabits {
public:
    /// `fragments` are those of every distinct text in a body.
    SpellingHabits(const Layout& layout, const Notation& notation, const std::vector<std::vector<Fragment>>& fragments);

    bool is_variable(std::string_view name) const;

private:
    void note_terminal(std::string_view name, bool is_bare);
    static std::size_t bit(LetterCase letters) { return static_cast<std::size_t>(letters); }

    std::bitset<5> variable_cases_;
    std::bitset<5> bare_cases_;
    bool quotes_names_ = false;
    bool quotes_anything_ = false;
    bool has_bare_keyword_ = false;
};

} // namespace cfg
