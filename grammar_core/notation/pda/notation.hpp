// Pushdown automata as a handout writes them:
//
//     Q = {q0, q1}    Σ = {a, b}    Γ = {A, Z0}    F = {q1}
//     δ(q0, a, Z0) = {(q0, AZ0), (q1, ε)}
//
// Only the moves are needed. `start = q0`, `bottom = Z0` and `accept = final state` or `empty stack`
// say the rest; so does a tuple such as `M = (Q, Σ, Γ, q0, Z0, F, δ)`.
#pragma once

#include "grammar_core/pushdown/pushdown.hpp"
#include "grammar_core/text/range.hpp"

namespace cfg {

struct PushdownRemark {
    /// The subject is the text at fault; it is empty where a line ends too soon.
    enum class Kind : std::uint8_t {
        expected_statement,
        expected_sign, ///< other: the sign
        expected_state,
        expected_letter,
        expected_stack_symbol,
        expected_acceptance,
        pops_nothing,
        pops_several,
        ambiguous_push,
        repeated_declaration,
        no_moves,
        // These are warnings.
        undeclared_state,
        undeclared_letter,
        undeclared_stack_symbol,
        no_final_state,
        assumed_start,
        assumed_bottom,
    };
    Kind kind = Kind::expected_statement;
    Range range{};
    std::string subject{};
    std::string other{};

    bool is_error() const { return kind < Kind::undeclared_state; }
};

/// `%accept WORD` or `%reject WORD`.
struct PushdownClaim {
    bool accepts = true;
    std::string word{};
    Range range{};
};

struct PushdownReading {
    /// Of no use if there is an error.
    Pushdown automaton;
    /// In the order of the text.
    std::vector<PushdownRemark> remarks;
    std::vector<PushdownClaim> claims;

    bool has_error() const;
};

/// After an error it goes on with the next line.
PushdownReading read_pushdown(std::string_view text, Budget& budget);

/// Writes the parts of one automaton so that they read back.
class PushdownWriter {
public:
    explicit PushdownWriter(const Pushdown& automaton);

    /// `ε` for `none`.
    std::string letter(Terminal letter) const;
    /// `AZ0`, `Expr Z0` or `ε`.
    std::string stack(std::span<const StackSymbol> symbols) const;
    /// `δ(q0, a, Z0) ∋ (q0, AZ0)`.
    std::string move(const Move& move) const;
    /// The whole file.
    std::string text() const;

private:
    std::string source(const Move& move) const;
    std::string target(const Move& move) const;

    const Pushdown& automaton_;
    bool glues_symbols_;
};

} // namespace cfg
