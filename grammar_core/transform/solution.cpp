#include "grammar_core/transform/solution.hpp"

namespace cfg {
namespace {

Step::Names variables_only_in(const Grammar& grammar, const Grammar& other) {
    Step::Names names;
    for (const std::string& name : grammar.variable_names()) {
        if (!other.variable_names().contains(name)) {
            names.push_back(name);
        }
    }
    return names;
}

Step step_between(StepKind kind, const Grammar& before, const Grammar& after) {
    return {.kind = kind,
            .added = variables_only_in(after, before),
            .removed = variables_only_in(before, after),
            .grammar = after};
}

std::vector<Step::Names> names_by_round(const Draft& draft, const VariableSet& set) {
    std::vector<Step::Names> rounds;
    for (const Variable variable : draft.variables()) {
        if (set.contains(variable)) {
            rounds.resize(std::max(rounds.size(), std::size_t{set.round(variable)} + 1));
            rounds[set.round(variable)].push_back(draft.name(variable));
        }
    }
    return rounds;
}

} // namespace

Solution::Solution(const Grammar& source, const TransformOptions& options, Budget& budget)
    : Draft(source, options, budget) {
    if (options.steps != nullptr) {
        previous_ = written();
    }
}

void Solution::record(StepKind kind, const Evidence& evidence) {
    if (!previous_ || !is_recording()) {
        return;
    }
    recorded_size_ += size() + variables().size();
    if (recorded_size_ > max_steps_size && !steps_.empty()) {
        return;
    }
    // Written down, a variable that has just lost its last rule could be read as a terminal.
    std::vector<bool> hidden(variables().size(), false);
    if (!keeps_undefined_) {
        hidden = ruleless();
    }
    Grammar grammar = written(hidden);
    if (evidence.rounds == nullptr && kind != StepKind::order_variables && grammar == *previous_) {
        return;
    }
    Step step = step_between(kind, *previous_, grammar);
    for (const Variable subject : evidence.subjects) {
        step.subjects.push_back(name(subject));
    }
    if (evidence.rounds != nullptr) {
        step.rounds = names_by_round(*this, *evidence.rounds);
    }
    for (const auto& [first, second] : evidence.pairs) {
        step.pairs.emplace_back(name(first), name(second));
    }
    steps_.push_back(std::move(step));
    previous_ = std::move(grammar);
}

Outcome Solution::outcome() const {
    Outcome outcome{written(), steps_};
    check_size(outcome.grammar.size());
    if (previous_ && outcome.grammar != *previous_) {
        outcome.steps.push_back(step_between(StepKind::omitted, *previous_, outcome.grammar));
    }
    return outcome;
}

Grammar deliver(Outcome outcome, const TransformOptions& options) {
    if (options.steps != nullptr) {
        std::move(outcome.steps.begin(), outcome.steps.end(), std::back_inserter(*options.steps));
    }
    return std::move(outcome.grammar);
}

} // namespace cfg
