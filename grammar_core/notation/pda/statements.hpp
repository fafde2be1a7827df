// The statements of a pushdown automaton's text, before their names are looked up.
#pragma once

#include "grammar_core/notation/pda/notation.hpp"
#include "grammar_core/notation/pda/tokens.hpp"

#include <optional>

namespace cfg {

struct PushdownStatements {
    using Tokens = std::vector<PushdownToken>;
    struct WrittenMove {
        PushdownToken from{};
        PushdownToken letter{};
        PushdownToken pop{};
        PushdownToken to{};
        Tokens push{};
    };

    std::optional<Tokens> states;
    std::optional<Tokens> letters;
    std::optional<Tokens> stack_symbols;
    std::optional<Tokens> finals;
    std::optional<PushdownToken> start;
    std::optional<PushdownToken> bottom;
    std::optional<Acceptance> acceptance;
    Range acceptance_range;
    std::vector<WrittenMove> moves;
    std::vector<PushdownClaim> claims;
    std::vector<PushdownRemark> errors;
};

PushdownStatements read_statements(std::string_view text);

/// Whether the token says ε.
bool is_empty_word(const PushdownToken& token);

} // namespace cfg
