// What Earley's parser needs to know of a grammar before it sees a word.
#pragma once

#include "grammar_core/model/graph.hpp"
#include "grammar_core/parsing/forest.hpp"

namespace cfg {

/// A rule with a dot, A → α • β. Adding 1 moves the dot over a symbol.
using Dot = std::uint32_t;

/// Rules that cannot finish are left out, so whatever the parser has begun can be completed.
struct DottedRules {
    struct Position {
        /// The first symbol of β, unless β is empty.
        Symbol next{};
        bool at_end = false;
        bool next_is_nullable = false;
        /// Whether β derives ε and no other word.
        bool rest_is_void = false;
    };
    struct Beginning {
        RuleId rule = 0;
        Dot dot = 0;
    };

    explicit DottedRules(const Grammar& grammar);

    Variable start;
    std::uint32_t terminal_count;
    std::vector<Position> positions;
    /// For each variable, its rules with the dot in front.
    std::vector<std::vector<Beginning>> beginnings;
    /// On the codes of symbols: an edge X → A when there is a rule A → αXβ with α nullable.
    Graph begins;
    /// The trees of ε, which are the same at every place of every word.
    Forest empty_trees;
    /// Each variable's node in `empty_trees`, or `none` if it is not nullable.
    std::vector<Forest::Node> empty_node;
};

/// For each variable, whether it derives a word other than ε.
std::vector<bool> derives_letters(const Grammar& grammar);

} // namespace cfg
