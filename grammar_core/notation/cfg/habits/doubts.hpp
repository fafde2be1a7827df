#pragma once

#include "grammar_core/notation/tree/dialect.hpp"
#include "grammar_core/notation/tree/remark.hpp"

#include <algorithm>

namespace cfg {

/// Where the author may have meant something else than what was read. Each guess becomes a `notation` diagnostic.
struct Doubts {
    Dialect& dialect;
    std::vector<Guess>& guesses;

    /// About one place, which no decision of the dialect would read otherwise.
    void raise(Guess guess) { guesses.push_back(std::move(guess)); }

    /// Whether an earlier remark is about that place.
    bool covers(Range place) const {
        return std::any_of(guesses.begin(), guesses.end(), [&](const Guess& guess) {
            return guess.range.begin <= place.begin && place.end <= guess.range.end;
        });
    }

    /// One remark stands for all the places of its kind, and its fixes mend them all.
    void raise_once(Guess guess) {
        const auto known =
            std::find_if(guesses.begin(), guesses.end(), [&](const Guess& other) { return other.kind == guess.kind; });
        if (known == guesses.end()) {
            raise(std::move(guess));
            return;
        }
        known->repair.insert(known->repair.end(), guess.repair.begin(), guess.repair.end());
        known->confirmation.insert(known->confirmation.end(), guess.confirmation.begin(), guess.confirmation.end());
    }

    /// Makes `other` a runner-up of a decision, and says so. Nothing is in doubt once the decision is pinned.
    template <typename Value> void raise(Guess guess, Decision<Value> Dialect::* decision, Value other) {
        if (!(dialect.*decision).is_pinned()) {
            (dialect.*decision).doubt(std::move(other), Clues::at(guess.range));
            raise(std::move(guess));
        }
    }
};

} // namespace cfg
