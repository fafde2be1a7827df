// The shortest word that each variable derives, and the shortest context in which it occurs.
#pragma once

#include "grammar_core/model/budget.hpp"
#include "grammar_core/model/tree.hpp"

namespace cfg {

/// A number of terminals. Shortest words can be exponentially long, so sums stop at `too_long`.
using Length = std::uint32_t;
inline constexpr Length too_long = 1U << 30U;
/// The length of what does not exist.
inline constexpr Length no_length = none;

Length add_lengths(Length a, Length b);

class ShortestWords {
public:
    explicit ShortestWords(const Grammar& grammar);

    Length length(Symbol symbol) const { return symbol.is_terminal() ? 1 : length_[symbol.index()]; }
    Length length(BodyView body) const;
    /// Appends the trees of a shortest word of each variable of `body`, which must be productive.
    void append_trees(BodyView body, Tree& tree, Budget& budget) const;

private:
    const Grammar& grammar_;
    std::vector<Length> length_;
    std::vector<RuleId> rule_;
};

class ShortestContexts {
public:
    ShortestContexts(const Grammar& grammar, const ShortestWords& words);

    /// The least |u| + |v| with S ⇒* uAv.
    Length length(Variable variable) const { return length_[variable]; }
    /// Turns a tree of a useful variable into one of the start, by adding such a context.
    Tree complete(const Tree& subtree, Budget& budget) const;

private:
    struct Parent {
        RuleId rule = none;
        std::uint32_t position = 0;
    };

    const Grammar& grammar_;
    const ShortestWords& words_;
    std::vector<Length> length_;
    std::vector<Parent> parent_;
};

} // namespace cfg
