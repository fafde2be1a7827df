#pragma once

#include "grammar_core/hierarchy/general_grammar.hpp"
#include "grammar_core/parsing/derivation.hpp"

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

} // namespace cfgls
