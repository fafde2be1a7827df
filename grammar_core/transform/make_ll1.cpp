// A search for an LL(1) grammar. Whether a language has one is undecidable, so it is bounded.
//
// Factoring settles a conflict between rules that start alike. Where they only derive the same first
// terminal, substituting a leading variable brings that terminal closer to the front.
#include "grammar_core/analysis/ll1.hpp"
#include "grammar_core/analysis/recursion.hpp"
#include "grammar_core/transform/local_steps.hpp"
#include "grammar_core/transform/operations.hpp"

namespace cfg {
namespace {

constexpr int max_ll1_rounds = 12;

/// Chooses what to substitute in one round.
class ConflictSurvey {
public:
    explicit ConflictSurvey(Grammar grammar)
        : grammar_(std::move(grammar)), sets_(grammar_), depth_(left_corner_graph(grammar_, sets_.nullable())),
          conflicts_(ll1_conflicts(grammar_, sets_)), conflict_of_(grammar_.variables().size(), none) {
        for (const std::uint32_t index : indices(conflicts_)) {
            conflict_of_[conflicts_[index].variable] = index;
        }
    }

    std::size_t cells_in_conflict() const {
        std::size_t cells = 0;
        for (const Ll1Conflict& conflict : conflicts_) {
            cells += conflict.lookaheads.size();
        }
        return cells;
    }

    /// The leading variable farthest from the terminals, as its rules may start like the others. Or `none`.
    Variable to_substitute_in(Variable head) const {
        Variable chosen = none;
        for (const RuleId rule : grammar_.rules_of(head)) {
            const Variable first = leading_variable(grammar_.body(rule));
            if (first != none && (is_in_conflict(rule) || may_clash_with_rest(rule, first)) &&
                (chosen == none || depth_.of(first) > depth_.of(chosen))) {
                chosen = first;
            }
        }
        return chosen;
    }

private:
    bool meets_conflict(Variable variable, const TerminalSet& terminals) const {
        return conflict_of_[variable] != none &&
               !conflicts_[conflict_of_[variable]].lookaheads.intersection(terminals).empty();
    }
    bool is_in_conflict(RuleId rule) const {
        const Variable head = grammar_.head(rule);
        return conflict_of_[head] != none && meets_conflict(head, lookaheads(grammar_, sets_, rule));
    }
    /// S → Aa, A → a | ε: the conflict is in A, but only S can settle it.
    bool may_clash_with_rest(RuleId rule, Variable first) const {
        return sets_.nullable().contains(first) && meets_conflict(first, sets_.first(grammar_.body(rule).subspan(1)));
    }

    Grammar grammar_;
    FirstFollow sets_;
    Components depth_;
    std::vector<Ll1Conflict> conflicts_;
    std::vector<std::uint32_t> conflict_of_;
};

/// Returns whether there was something to substitute.
bool substitute_and_factor(Solution& draft, const ConflictSurvey& survey) {
    bool substituted = false;
    for (const Variable head : draft.written_order()) {
        if (const Variable chosen = survey.to_substitute_in(head); chosen != none) {
            substitute_leading(draft, head, [&](Variable first) { return first == chosen; });
            substituted = true;
        }
    }
    remove_unused(draft);
    factor_all(draft);
    return substituted;
}

Outcome fewest_conflicts(Solution& draft) {
    factor_all(draft);
    const std::size_t room = (4 * draft.size()) + 200;
    ConflictSurvey survey(draft.frozen());
    Outcome best = draft.outcome();
    std::size_t fewest = survey.cells_in_conflict();
    try {
        for (int round = 0; round < max_ll1_rounds && fewest > 0; ++round) {
            if (!substitute_and_factor(draft, survey) || draft.size() > room) {
                break;
            }
            survey = ConflictSurvey(draft.frozen());
            if (survey.cells_in_conflict() < fewest) {
                best = draft.outcome();
                fewest = survey.cells_in_conflict();
            }
        }
    } catch (const Exhausted& exhausted) {
        if (exhausted.resource() != Resource::result_size) {
            throw;
        }
    }
    return best;
}

} // namespace

Grammar try_make_ll1(const Grammar& grammar, const TransformOptions& options, Budget& budget) {
    if (ll1_conflicts(grammar, FirstFollow(grammar)).empty()) {
        return grammar;
    }
    // A name that one stage drops must not come back with another meaning in the next.
    NameTable reserved = options.reserved_names == nullptr ? NameTable() : *options.reserved_names;
    for (const NameTable* names : {&grammar.variable_names(), &grammar.terminal_names()}) {
        std::for_each(names->begin(), names->end(), [&](const std::string& name) { reserved.add(name); });
    }
    const TransformOptions stage{.max_size = options.max_size, .steps = options.steps, .reserved_names = &reserved};
    const Grammar reduced = transform(Transformation::reduce, grammar, stage, budget);
    const Grammar descending = transform(Transformation::left_recursion, reduced, stage, budget);
    Solution draft(descending, stage, budget);
    return deliver(fewest_conflicts(draft), stage);
}

} // namespace cfg
