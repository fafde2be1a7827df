// The comparison of two languages in words.
#pragma once

#include "grammar_core/decide/equivalence/equivalence.hpp"
#include "server/render/text.hpp"

namespace cfgls {

/// "same-rules", "ll1": stable names for JSON.
std::string_view proof_name(cfg::EquivalenceProof proof);
/// A clause that can follow "The languages are equal:".
std::string explain_proof(cfg::EquivalenceProof proof, const Wording& say);

struct NamedGrammar {
    const cfg::Grammar& grammar;
    Text name;
};

Text comparison_sentences(const NamedGrammar& left, const NamedGrammar& right, const cfg::Comparison& comparison,
                          const Wording& say);

/// The verdict and the evidence, for a table that marks answers against a reference.
Text comparison_mark(const cfg::Grammar& reference, const cfg::Grammar& answer, const cfg::Comparison& comparison,
                     const Wording& say);

} // namespace cfgls
