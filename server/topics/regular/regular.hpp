// A grammar whose language is seen to be regular, as automata and as an expression.
#pragma once

#include "grammar_core/model/grammar.hpp"
#include "server/render/diagram.hpp"

namespace cfgls {

/// Before it is minimised.
inline constexpr std::size_t max_dfa_transitions = 500'000;

/// Each form is built when it is asked for, since any of them can be exponentially larger than the grammar.
class RegularLanguage {
public:
    /// Throws Refusal if the grammar is self-embedding. The grammar must outlive this object.
    RegularLanguage(const cfg::Grammar& grammar, cfg::Budget& budget, const Wording& say);

    /// For a regular grammar, its states have the names of the variables.
    Diagram nfa() const;
    Diagram minimal_dfa(cfg::Budget& budget) const;
    std::string regex(cfg::Budget& budget) const;
    cfg::Grammar right_linear(cfg::Budget& budget) const;

    /// The three forms. One that is past a limit is left out, with a sentence.
    Page page(cfg::Budget& budget, const Wording& say) const;

private:
    const cfg::Grammar& grammar_;
    cfg::Nfa automaton_;
    /// For each state; empty unless the grammar is regular.
    std::vector<cfg::Variable> variables_;
};

} // namespace cfgls
