#pragma once

#include "grammar_core/notation/tree/dialect.hpp"
#include "grammar_core/notation/tree/remark.hpp"

namespace cfg {

/// Where the author may have meant something else than what was read. Each guess becomes a `notation` diagnostic.
struct Doubts {
    Dialect& dialect;
    std::vector<Guess>& guesses;

    /// About one place, which no decision of the dialect would read otherwise.
    void raise(Guess guess) { guesses.push_back(std::move(guess)); }

    /// Makes `other` a runner-up of a decision, and says so. Nothing is in doubt once the decision is pinned.
    template <typename Value> void raise(Guess guess, Decision<Value> Dialect::* decision, Value other) {
        if (!(dialect.*decision).is_pinned()) {
            (dialect.*decision).doubt(std::move(other), Clues::at(guess.range));
            raise(std::move(guess));
        }
    }
};

} // namespace cfg
