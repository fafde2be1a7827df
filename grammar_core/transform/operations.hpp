// The operations that transformations are made of. Each keeps the language and records its steps.
#pragma once

#include "grammar_core/transform/solution.hpp"

#include <functional>

namespace cfg {

// reduce.cpp
void reduce(Solution& draft);
void remove_ruleless(Solution& draft);
/// Removes the variables that earlier operations left without rules or without uses.
void remove_leftovers(Solution& draft);
/// The second half of `remove_leftovers`.
void remove_unused(Solution& draft);

// start.cpp
/// S' → S.
void add_start(Solution& draft);
/// If S is on a right-hand side, a new start S' gets a copy of its rules.
void separate_start(Solution& draft);

// epsilon.cpp
/// Leaves no ε-rule: the empty word is set aside.
void remove_epsilon_rules(Solution& draft);
void remove_epsilon_rules_one_by_one(Solution& draft);
/// Leaves at most start → ε, with the start on no right-hand side.
void make_epsilon_free(Solution& draft);

// unit.cpp
void remove_unit_rules(Solution& draft);
void remove_unit_rules_one_by_one(Solution& draft);
/// Leaves no cycle of unit rules.
void remove_unit_cycles(Solution& draft);

// chomsky.cpp
/// Replaces the terminals in bodies of two symbols or more, from the given position on.
void isolate_terminals(Solution& draft, std::size_t from_position);
/// Leaves only A → BC and A → a. The start may be used, and useless variables may remain.
void make_binary(Solution& draft);
void chomsky_hopcroft_ullman(Solution& draft);
void chomsky_sipser(Solution& draft);
/// Chomsky form, except that the start may be on a right-hand side.
void chomsky_but_for_start(Solution& draft);
void chomsky_short(Solution& draft);
void chomsky_splitting_first(Solution& draft);

// lemmas.cpp
/// How the variable that repeats the tails of a left recursion stops.
enum class Tail : std::uint8_t { with_epsilon, without_epsilon };
/// Substitutes the chosen variables where they start a rule of the head, until none does.
void substitute_leading(Solution& draft, Variable head, const std::function<bool(Variable)>& is_chosen);
void remove_direct_recursion(Solution& draft, Variable head, Tail tail);

// left_corner.cpp
/// Afterwards no rule of a variable starts with a variable of its group. The group `none` is left alone.
void transform_left_corners(Solution& draft, const std::vector<std::uint32_t>& group_of, Tail tail);

// left_recursion.cpp
/// Afterwards a rule of one of these variables can start only with a later one, or with some other symbol.
void order_and_invert(Solution& draft, std::span<const Variable> order, Tail tail);
/// `order_and_invert` on each set of mutually left-recursive variables. Needs no cycle and no hidden recursion.
void invert_components(Solution& draft, Tail tail);
void left_recursion_textbook(Solution& draft);
void left_recursion_left_corner(Solution& draft);

// greibach.cpp
void greibach_textbook(Solution& draft);
void greibach_left_corner(Solution& draft);
void greibach_short(Solution& draft);
/// Throws Exhausted(Resource::result_size) if a body comes out too long for the 2-standard form.
void greibach2_short(Solution& draft);

// left_factor.cpp
void factor_variable(Solution& draft, Variable variable);
void factor_all(Solution& draft);

// dangling_else.cpp
/// S → αS and S → αSβS.
struct IfElse {
    RuleId without_else = 0;
    RuleId with_else = 0;
};
/// Those that have the same β as the first.
std::vector<IfElse> if_else_pairs(const Grammar& grammar, Variable variable);
/// The draft must still be equal to its `source`.
void match_nearest_if(Solution& draft, const Grammar& source, Variable variable);

// precedence.cpp
/// Where a rule of E has E: at both ends, last only, first only, at neither end, or alone.
enum class Fixity : std::uint8_t { infix, prefix, postfix, operand, loop };
Fixity fixity_of(Variable head, BodyView body);
/// The draft must still be equal to its `source`.
void add_precedence_levels(Solution& draft, const Grammar& source, Variable variable);

} // namespace cfg
