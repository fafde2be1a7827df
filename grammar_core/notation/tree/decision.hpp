// One question about how a file is written, with its answer and the grounds for it.
#pragma once

#include "grammar_core/text/range.hpp"

#include <optional>
#include <utility>

namespace cfg {

/// The places in a file that speak for an answer.
struct Clues {
    std::uint32_t count = 0;
    Range first{};

    void add(Range place) { first = count++ == 0 ? place : first; }
    static Clues at(Range place) { return {1, place}; }
};

template <typename Value> class Decision {
public:
    struct Candidate {
        Value value;
        Clues clues;
    };

    /// `usual` holds in a file that gives no clue.
    explicit Decision(Value usual) : taken_{std::move(usual), {}} {}

    const Value& operator*() const { return taken_.value; }
    const Value* operator->() const { return &taken_.value; }
    const Clues& clues() const { return taken_.clues; }
    /// The other answer that has the most clues.
    const std::optional<Candidate>& runner_up() const { return runner_up_; }
    /// A directive or the caller has given the answer, so no clue changes it.
    bool is_pinned() const { return is_pinned_; }

    /// The answer that stood before becomes a doubt.
    void take(Value value, Clues clues) {
        if (is_pinned_) {
            return;
        }
        Candidate before = std::exchange(taken_, Candidate{std::move(value), clues});
        if (runner_up_ && runner_up_->value == taken_.value) {
            runner_up_.reset();
        }
        doubt(std::move(before.value), before.clues);
    }

    /// Notes another answer that the file could mean.
    void doubt(Value value, Clues clues) {
        if (!is_pinned_ && value != taken_.value && (!runner_up_ || clues.count > runner_up_->clues.count)) {
            runner_up_ = Candidate{std::move(value), clues};
        }
    }

    /// The first pin stays.
    void pin(Value value, Clues clues = {}) {
        take(std::move(value), clues);
        runner_up_.reset();
        is_pinned_ = true;
    }

private:
    Candidate taken_;
    std::optional<Candidate> runner_up_;
    bool is_pinned_ = false;
};

} // namespace cfg
