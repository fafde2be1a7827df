// Grammars of any type in Chomsky's hierarchy: a rule u → v replaces any occurrence of u by v.
#pragma once

#include "grammar_core/model/grammar.hpp"

#include <array>

namespace cfg {

struct GeneralRule {
    Body head;
    Body body;
    friend bool operator==(const GeneralRule&, const GeneralRule&) = default;
};

/// Its symbols are numbered and named by the Grammar of the same reading.
struct GeneralGrammar {
    Variable start = 0;
    std::vector<GeneralRule> rules{};
    /// Above the code of every symbol.
    std::uint32_t code_count = 0;
    friend bool operator==(const GeneralGrammar&, const GeneralGrammar&) = default;
};

/// It has the start and the symbols of `names`.
GeneralGrammar without_rules(const Grammar& names);

/// Rules keep their numbers.
GeneralGrammar general_grammar(const Grammar& grammar);

/// w stands for a word of terminals.
enum class GrammarClass : std::uint8_t {
    right_regular, ///< A → wB and A → w
    left_regular,  ///< A → Bw and A → w
    linear,        ///< at most one variable in each body
    context_free,  ///< one variable as each head
    monotone,      ///< no body shorter than its head, except S → ε with S in no body
};

struct Classification {
    /// For each class, the first rule that keeps the grammar out of it, or `none`.
    std::array<std::uint32_t, 5> obstacles{none, none, none, none, none};

    std::uint32_t obstacle(GrammarClass kind) const { return obstacles.at(static_cast<std::size_t>(kind)); }
    bool is(GrammarClass kind) const { return obstacle(kind) == none; }
    /// From 0 (unrestricted) to 3 (regular). A context-free grammar has type 2 even with ε-rules.
    int chomsky_type() const;
};

Classification classify(const GeneralGrammar& grammar);

} // namespace cfg
