// The facts of a worked solution. Wording them is a renderer's job.
#pragma once

#include "grammar_core/model/grammar.hpp"

namespace cfg {

/// Each comment says what happened, and which of `subjects`, `rounds` and `pairs` the step fills.
enum class StepKind : std::uint8_t {
    /// The start derives no word, so every rule goes. Subjects: the start. Rounds: productive.
    empty_language,
    /// Rounds: productive.
    remove_non_productive,
    /// Rounds: reachable.
    remove_unreachable,
    /// The rules that use a variable without rules go.
    remove_ruleless,
    /// The variables that earlier steps left unused go.
    remove_unused,
    /// S' → S. Subjects: S', S.
    add_start,
    /// S' gets a copy of the rules of S. Subjects: S', S.
    copy_start,
    /// Rules with many nullable variables are cut up, as they would have too many variants.
    split_nullable_rules,
    /// Changes nothing. Rounds: nullable.
    find_nullable,
    /// Every nullable variable becomes optional where it is used, and only the start keeps ε.
    /// Subjects: the variables that derive nothing but ε, which are erased.
    remove_epsilon_rules,
    /// The same for one variable. Subjects: that variable.
    remove_epsilon_rule,
    /// Pairs: (A, B) with A ⇒+ B by unit rules and A ≠ B. They are not listed for a large grammar.
    remove_unit_rules,
    /// The same for one variable. Subjects: that variable. Pairs: those that start with it.
    remove_unit_rules_of,
    /// Rules A → A go. Subjects: their heads.
    remove_loops,
    /// Pairs: (B, A) where A ⇒+ B ⇒+ A, and A replaces B everywhere.
    merge_cycles,
    /// X_a → a stands for each terminal that the form forbids where it is.
    isolate_terminals,
    /// Bodies of more than two symbols are cut up.
    split_long_rules,
    /// Changes nothing. Subjects: the variables, in the order that the next steps follow.
    order_variables,
    /// The substitution lemma. Subjects: the head, then the variables replaced in its rules.
    substitute,
    /// A → Aα | β becomes A → βA', A' → αA' | ε. Subjects: A, A'.
    remove_direct_recursion,
    /// Every rule of A starts with A, so A derives no word and goes. Subjects: A.
    remove_endless_recursion,
    /// A → Aα | ε becomes A → αA | ε. Subjects: A.
    turn_recursion,
    /// The inversion lemma: A → Aα | β becomes A → βZ | β, Z → αZ | α. Subjects: A, Z.
    invert,
    /// Each added A_B derives what completes an A that began with a B. Subjects: the variables A.
    left_corner,
    /// Subjects: the variable whose common prefixes were taken out.
    left_factor,
    /// Subjects: the head, then the variable that stands for a part of its rule.
    extract,
    /// Subjects: the levels, from the one that binds least.
    precedence_levels,
    /// Only a fresh M stands between an if and its else. Subjects: the variable, M.
    match_else,
    /// Stands for the remaining steps of an algorithm, which would pass `max_steps_size`.
    omitted,
};

/// The bound on the total size of the grammars in the steps of one algorithm, the first and the last aside.
inline constexpr std::size_t max_steps_size = 200'000;

struct Step {
    using Names = std::vector<std::string>;

    StepKind kind = StepKind::omitted;
    Names subjects{};
    /// Entry i holds the variables that join in round i, so Eᵢ is the union of entries 0 to i.
    std::vector<Names> rounds{};
    std::vector<std::pair<std::string, std::string>> pairs{};
    /// The variables that the grammar gained and lost.
    Names added{};
    Names removed{};
    /// After the step. It has the original language: where a course sets ε aside, the start keeps it.
    Grammar grammar{};
};

} // namespace cfg
