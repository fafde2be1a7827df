// An LR automaton, its table and its conflicts, for people and for scripts.
#pragma once

#include "grammar_core/analysis/lr/table.hpp"
#include "server/document/snapshot.hpp"
#include "server/render/page.hpp"

#include <nlohmann/json_fwd.hpp>

namespace cfgls {

/// In the order of cfg::LrMethod.
inline constexpr std::array<std::string_view, 3> lr_method_names = {"lr0", "slr1", "lalr1"};
inline constexpr std::array<std::string_view, 3> lr_method_labels = {"LR(0)", "SLR(1)", "LALR(1)"};

/// The start of the augmented grammar: S', with more primes if that is taken.
std::string added_start_name(const cfg::Grammar& grammar);

Page lr_page(const Snapshot& snapshot, cfg::LrMethod method, cfg::Budget& budget, const Wording& say);
nlohmann::json lr_json(const cfg::Grammar& grammar, cfg::LrMethod method, cfg::Budget& budget);

} // namespace cfgls
