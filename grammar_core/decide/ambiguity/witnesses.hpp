// Turns what the searches find into checked witnesses, and keeps the independent ones.
#pragma once

#include "grammar_core/decide/ambiguity/fork.hpp"
#include "grammar_core/parsing/earley.hpp"

namespace cfg {

class Witnesses {
public:
    Witnesses(const Grammar& grammar, std::uint32_t wanted);
    Witnesses(const Witnesses&) = delete;
    Witnesses& operator=(const Witnesses&) = delete;

    /// Cuts the trees of a useful variable down to their fork, and puts that in a shortest context.
    void add(const TreePair& trees, Budget& budget);

    bool empty() const { return kept_.empty(); }
    bool full() const { return kept_.size() >= wanted_; }
    /// The length of the shortest witness, or `no_length`.
    Length least_length() const { return kept_.empty() ? no_length : kept_.front().length; }
    /// By increasing length. No word shorter than `clear_below` may be ambiguous.
    std::vector<Witness> list(Length clear_below) const;

private:
    struct Entry {
        Length length = 0;
        std::array<RuleId, 2> blamed{};
        Witness witness{};
    };

    static bool is_independent(const Entry& entry, std::span<const Entry> earlier);
    Witness witness_of(const Fork& fork, Budget& budget) const;

    const Grammar& grammar_;
    std::uint32_t wanted_;
    ShortestWords words_;
    ShortestContexts contexts_;
    EarleyParser parser_;
    std::vector<Entry> kept_;
};

} // namespace cfg
