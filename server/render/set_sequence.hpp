#pragma once

#include "grammar_core/transform/steps.hpp"
#include "server/render/page.hpp"

namespace cfgls {

/// "E₀ = {A}", "E₁ = {A, S}", "E₂ = E₁". Entry i of `rounds` holds the variables that join in round i.
List set_sequence(std::string_view letter, const std::vector<cfg::Step::Names>& rounds);

std::vector<Text> variable_formulas(std::span<const std::string> names);

} // namespace cfgls
