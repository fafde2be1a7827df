// A pushdown automaton, its runs and its pre*, for people and for scripts.
#pragma once

#include "grammar_core/pushdown/run.hpp"
#include "server/topics/prestar/saturation.hpp"

namespace cfgls {

Text run_sentences(const cfg::Pushdown& automaton, const cfg::WordSplit& typed, const cfg::Run& run,
                   const Wording& say);
/// The sentences, and the configurations of an accepting run.
Page run_page(const cfg::Pushdown& automaton, const cfg::WordSplit& typed, const cfg::Run& run, const Wording& say);

/// Each arrow is labelled "a, Z / γ".
Diagram pushdown_diagram(const cfg::Pushdown& automaton);
/// Its file, and in LaTeX its picture too.
Page pushdown_page(const cfg::Pushdown& automaton);

nlohmann::json move_json(const cfg::Pushdown& automaton, const cfg::Move& move);
nlohmann::json pushdown_json(const cfg::Pushdown& automaton);

struct PushdownSaturation {
    /// `holds_start` is about the initial configuration.
    Saturation saturation{};
    /// For each state, an expression for its stacks in pre*, unless that is too long.
    std::vector<std::optional<std::string>> stacks{};
};

/// Reads an expression of configurations, in which Γ is any stack symbol. Throws BadInput.
PushdownSaturation saturate_configurations(const cfg::Pushdown& automaton, std::string_view expression,
                                           cfg::Budget& budget, const Wording& say);
Page configurations_page(const cfg::Pushdown& automaton, std::string_view expression, const PushdownSaturation& result,
                         const Wording& say);

} // namespace cfgls
