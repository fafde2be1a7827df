// What transformations promise, checked from the definitions.
#pragma once

#include "grammar_core/transform/transformations.hpp"

#include <array>

namespace cfg::test {

inline constexpr std::array all_transformations{
    Transformation::reduce,   Transformation::epsilon,   Transformation::unit,           Transformation::chomsky,
    Transformation::greibach, Transformation::greibach2, Transformation::left_recursion, Transformation::left_factor};

/// `automatic` and the methods that may be asked for.
std::vector<Method> all_methods(Transformation transformation);

/// Whether the grammar has the promised form. Fast enough for a few hundred variables.
bool keeps_promise(Transformation transformation, const Grammar& grammar);

/// What is untidy about a result, or nothing.
std::string untidiness(const Grammar& source, const Grammar& result);

} // namespace cfg::test
