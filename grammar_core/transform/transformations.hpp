// The transformations of a whole grammar. Each keeps the language, ε included.
//
// A result has no variable without rules, none that the transformation left unused, and only the
// terminals that it uses. Variables keep their names and their order, with the start first and each
// fresh variable after the one that it comes from. The empty language gives the start alone.
#pragma once

#include "grammar_core/model/budget.hpp"
#include "grammar_core/transform/steps.hpp"

namespace cfg {

enum class Transformation : std::uint8_t {
    reduce,
    epsilon,
    unit,
    chomsky,
    greibach,
    greibach2,
    left_recursion,
    left_factor,
};

enum class Method : std::uint8_t { automatic, hopcroft_ullman, sipser, textbook, left_corner };

/// The methods that may be asked for, besides `automatic`.
std::span<const Method> methods_of(Transformation transformation);

inline constexpr std::size_t default_max_size = 2'000'000;

struct TransformOptions {
    Method method = Method::automatic;
    /// A bound on Grammar::size(), for the result and for the grammars on the way to it.
    std::size_t max_size = default_max_size;
    /// If given, the steps are appended to it. The last one holds the result.
    std::vector<Step>* steps = nullptr;
    /// Names that fresh variables avoid, besides those of the grammar.
    const NameTable* reserved_names = nullptr;
};

/// Whether `transform` would return the grammar as it is. Takes linear time.
bool has_form(Transformation transformation, const Grammar& grammar);

/// Throws Exhausted(Resource::result_size) past `max_size`, and std::invalid_argument for a method
/// that the transformation does not have.
Grammar transform(Transformation transformation, const Grammar& grammar, const TransformOptions& options,
                  Budget& budget);

} // namespace cfg
