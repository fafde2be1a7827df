// Regular expressions that share their parts, and are simplified as they are built.
#pragma once

#include "grammar_core/model/name_table.hpp"
#include "grammar_core/model/sequence_table.hpp"

namespace cfg {

/// The most terminals that an expression may spell out. Past it, building throws Exhausted(result_size).
inline constexpr std::uint64_t max_expression_size = 100'000;

/// How an expression writes a terminal of several characters.
enum class LongNames : std::uint8_t {
    quoted, ///< `read_regex` reads it back even without the terminals.
    spaced, ///< Lighter, where the name allows it. It reads back with the terminals.
};

/// Only union, concatenation and star are used: many courses read `+` as a union.
class ExpressionPool {
public:
    /// Expressions that are written alike have the same number.
    using Id = std::uint32_t;
    static constexpr Id empty_set = 0;
    static constexpr Id empty_word = 1;

    explicit ExpressionPool(Budget& budget);

    Id terminal(Terminal terminal);
    Id unite(Id left, Id right);
    Id concatenate(Id left, Id right);
    Id star(Id operand);

    /// The number of terminals in its text.
    std::uint64_t size(Id expression) const { return facts_[expression].size; }
    std::string text(Id expression, const NameTable& terminals, LongNames long_names) const;

private:
    enum class Kind : std::uint8_t { alternation, concatenation, star, terminal };
    using Parts = std::vector<Id>;
    struct Facts {
        Kind kind = Kind::terminal;
        bool is_nullable = false;
        std::uint64_t size = 0;
    };

    /// A part of an operator's text: an operand, or else a sign.
    struct Piece {
        Id expression = none;
        char sign = 0;
    };

    Id make(Kind kind, Parts parts);
    std::vector<Piece> pieces(Id expression) const;
    Parts parts(Id expression) const;
    /// The parts if the expression is of this kind, or else the expression alone.
    Parts flatten(Kind kind, Id expression) const;
    Id alternation_of(Parts alternatives);
    Id star_without_empty_word(Id expression);

    Budget& budget_;
    SequenceTable nodes_; // the parts, then the kind
    std::vector<Facts> facts_;
};

} // namespace cfg
