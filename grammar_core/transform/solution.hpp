#pragma once

#include "grammar_core/analysis/variable_sets.hpp"
#include "grammar_core/transform/draft.hpp"

namespace cfg {

using VariablePairs = std::vector<std::pair<Variable, Variable>>;

/// What a step shows besides its grammar. See StepKind.
struct Evidence {
    std::vector<Variable> subjects{};
    const VariableSet* rounds = nullptr;
    VariablePairs pairs{};
};

struct Outcome {
    Grammar grammar;
    std::vector<Step> steps;
};

/// A draft that keeps the steps which led to it, if the options ask for them.
class Solution : public Draft {
public:
    Solution(const Grammar& source, const TransformOptions& options, Budget& budget);

    /// For a step at the cursor, which must leave the rest of an unfinished grammar alone.
    void keep_undefined_variables() { keeps_undefined_ = true; }

    bool is_recording() const { return previous_.has_value() && recorded_size_ <= max_steps_size; }
    /// Ends a step. One that changed nothing and has no rounds or order to show is left out.
    void record(StepKind kind, const Evidence& evidence = {});
    /// The grammar as it stands, and the steps so far.
    Outcome outcome() const;

private:
    std::vector<Step> steps_;
    /// The grammar of the last step, or the source. Empty if no steps are wanted.
    std::optional<Grammar> previous_;
    std::size_t recorded_size_ = 0;
    bool keeps_undefined_ = false;
};

/// Hands the steps to the caller who asked for them, and returns the grammar.
Grammar deliver(Outcome outcome, const TransformOptions& options);

} // namespace cfg
