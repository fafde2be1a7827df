// Systems of constraints "X ⊇ {terminals}" and "X ⊇ Y" between sets, and their least solution.
#pragma once

#include "grammar_core/model/budget.hpp"
#include "grammar_core/model/graph.hpp"
#include "grammar_core/model/terminal_set.hpp"

namespace cfg {

/// The value of every set after each round; the last round is the solution.
using SetRounds = std::vector<std::vector<TerminalSet>>;

/// The sets of a grammar can take room in proportion to its variables times its terminals.
/// Past this, `require` and `solve` throw Exhausted.
inline constexpr std::size_t max_set_bytes = std::size_t{256} << 20U;

class SetSolution {
public:
    SetSolution(std::vector<std::uint32_t> value_of, std::vector<TerminalSet> values)
        : value_of_(std::move(value_of)), values_(std::move(values)) {}
    const TerminalSet& operator[](std::uint32_t set) const { return values_[value_of_[set]]; }

private:
    std::vector<std::uint32_t> value_of_; // sets that include one another share a value
    std::vector<TerminalSet> values_;
};

class Inclusions {
public:
    explicit Inclusions(std::uint32_t set_count) : given_(set_count) {}

    void require(std::uint32_t set, Terminal terminal);
    void require(std::uint32_t set, const TerminalSet& terminals);
    void require_superset(std::uint32_t set, std::uint32_t subset) { edges_.push_back({set, subset, 0}); }

    /// With `rounds`, iterates as one does by hand and records every round. Without, takes one pass.
    SetSolution solve(SetRounds* rounds = nullptr) const;

private:
    SetSolution solve_by_components() const;
    SetSolution solve_by_rounds(SetRounds& rounds) const;

    std::vector<TerminalSet> given_;
    std::size_t given_bytes_ = 0;
    std::vector<Graph::Edge> edges_;
};

} // namespace cfg
