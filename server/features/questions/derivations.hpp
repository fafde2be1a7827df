// Derivations between sentential forms, in a grammar of any type.
#pragma once

#include "grammar_core/hierarchy/rewriting.hpp"
#include "grammar_core/notation/words/word_splitter.hpp"
#include "server/render/formulas.hpp"

#include <nlohmann/json_fwd.hpp>

namespace cfgls {

/// A grammar's names and its context-free rules, and all its rules if some head has several symbols.
struct AnyGrammar {
    const cfg::Grammar& grammar;
    /// Null for a context-free grammar.
    const cfg::GeneralGrammar* general = nullptr;

    cfg::Body start() const { return {cfg::Symbol::variable(grammar.start())}; }
    /// The steps of a derivation number the rules of `general` if there is one.
    cfg::GeneralRule rule(std::uint32_t index) const;
    void apply(cfg::DerivationStep step, cfg::Body& form) const;
};

/// Nothing for a context-free file.
std::optional<cfg::GeneralGrammar> general_rules(const cfg::Reading& reading);

inline AnyGrammar any_grammar(const cfg::Grammar& grammar, const std::optional<cfg::GeneralGrammar>& general) {
    return {grammar, general ? &*general : nullptr};
}

/// For a context-free grammar the verdict is exact and the derivation shortest, or Exhausted is thrown.
cfg::RewritingVerdict find_derivation(const AnyGrammar& rules, cfg::BodyView from, cfg::BodyView to,
                                      cfg::Budget& budget);

/// "S", "⇒ aSb", "⇒ ab". Past `at_most` steps, or where forms get very long, it ends in "⇒* …".
std::vector<Text> derivation_lines(const AnyGrammar& rules, const Formulas& formulas, cfg::Body form,
                                   const cfg::Derivation& steps, std::size_t at_most = 200);
/// On one line if that is short, else one step to a line.
List derivation_block(const std::vector<Text>& lines);

/// Why a search of the forms gave no verdict.
std::string explain_no_verdict(const cfg::RewritingVerdict& verdict, const Wording& say);

Page derives_page(const AnyGrammar& rules, const Formulas& formulas, const cfg::WordSplit& from,
                  const cfg::WordSplit& to, const cfg::RewritingVerdict& verdict, const Wording& say);

/// Adds "steps", and "derivation": the forms, or null if they are too many.
void add_derivation_json(nlohmann::json& json, const AnyGrammar& rules, cfg::Body form, const cfg::Derivation& steps);

} // namespace cfgls
