// A rule's body, cut at every sign that could be an operator of EBNF.
#pragma once

#include "grammar_core/notation/cfg/layout/markup.hpp"

namespace cfg {

struct Atom {
    enum class Role : std::uint8_t {
        symbol,
        /// A bare sign that EBNF does not have, such as `=` or `<=`.
        other_sign,
        bar,
        opening,
        closing,
        /// `*`, `+`, `?`, `{2,3}`
        postfix,
        comma,
        minus,
    };

    Role role = Role::symbol;
    BodyToken token{};
    /// No space stands before it.
    bool is_glued = false;
    /// For a bracket, its other half.
    std::uint32_t partner = none;
    /// For an opening bracket: a bar stands directly between the two.
    bool holds_bar = false;

    /// The character by which `Dialect::operators` lists it.
    char sign() const;
    bool is_operand() const { return role == Role::symbol || role == Role::other_sign; }
    bool is_quoted() const { return token.kind == TokenKind::quoted; }
};

struct AtomisedRule {
    std::string head;
    std::vector<Atom> atoms;
    bool quotes_parenthesis = false;

    /// Past either end there is a bar.
    const Atom& at(std::size_t index) const;
    /// Whether an operand or a bracket ends just before it.
    bool follows_operand(std::size_t index) const;
    bool precedes_operand(std::size_t index) const;
    bool is_between_patterns(std::size_t index) const {
        return at(index - 1).token.kind == TokenKind::pattern && at(index + 1).token.kind == TokenKind::pattern;
    }
    bool ends_sequence(std::size_t index) const {
        return at(index + 1).role == Atom::Role::bar || at(index + 1).role == Atom::Role::closing;
    }
};

/// A declared terminal is a symbol, whatever its signs.
AtomisedRule atomise(Markup& markup, Indices rule);

} // namespace cfg
