// pre* as a worked solution, and the questions that it answers.
#pragma once

#include "grammar_core/automata/prestar.hpp"
#include "grammar_core/notation/words/word_splitter.hpp"
#include "server/render/diagram.hpp"
#include "server/render/formulas.hpp"

#include <functional>

namespace cfgls {

/// Each transition of a diagram or of the JSON takes a few hundred bytes.
inline constexpr std::size_t max_saturated_transitions = 500'000;

/// An automaton before and after saturation.
struct Saturation {
    Diagram given{};
    Diagram saturated{};
    cfg::SaturationRounds rounds{};
    /// Whether the start variable is in pre*.
    bool holds_start = false;
};

/// `terminals` are the grammar's, followed by any others that the automaton reads.
Saturation saturate(const cfg::Grammar& grammar, const cfg::Nfa& automaton, const cfg::NameTable& terminals,
                    cfg::Budget& budget);

/// How a table of rounds names the letter and the rule of an added transition.
struct RoundWording {
    std::string rule_column;
    std::function<Text(cfg::Symbol)> letter;
    std::function<Text(cfg::RuleId)> rule;
};

/// The first automaton, the rounds and the result. `name` is that of the regular set.
void add_saturation(Page& page, const Saturation& saturation, const Text& name, const RoundWording& wording,
                    const Wording& say);
void add_saturation(Page& page, const Saturation& saturation, const Text& name, const Formulas& formulas,
                    const Wording& say);

/// "S ∈ pre*(L)", or with ∉.
Text in_prestar(const Text& member, bool is_in, const Text& name);

/// {"automaton", "rounds"}. `reason` describes the rule or the move of each added transition.
nlohmann::json saturation_json(const Saturation& saturation, const cfg::NameTable& variables,
                               const std::function<nlohmann::json(cfg::RuleId)>& reason);
nlohmann::json saturation_json(const Saturation& saturation, const cfg::Grammar& grammar);

Saturation saturate_word(const cfg::Grammar& grammar, const cfg::WordSplit& typed, cfg::Budget& budget);
Page word_by_prestar_page(const GrammarText& text, const cfg::WordSplit& typed, const Saturation& saturation,
                          const Wording& say);

/// The nullable, productive and useful variables.
Page variables_by_prestar_page(const GrammarText& text, cfg::Budget& budget, const Wording& say);

} // namespace cfgls
