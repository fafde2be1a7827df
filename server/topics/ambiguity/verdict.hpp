// A verdict on ambiguity in words.
#pragma once

#include "grammar_core/decide/ambiguity/ambiguity.hpp"
#include "server/document/snapshot.hpp"
#include "server/render/page.hpp"

namespace cfgls {

/// "lalr1", "horizontal-vertical": stable names for JSON.
std::string_view proof_name(cfg::Proof proof);
/// A clause that can follow "The grammar is unambiguous:".
std::string explain_proof(cfg::Proof proof, const Wording& say);

/// The word in a sentence; then a line for each derivation, the bracketings if they differ, and the cause if known.
std::vector<std::string> explain_witness(const GrammarText& text, const cfg::Witness& witness, const Wording& say);

/// A few words, or nothing if nothing is known.
std::string short_verdict(const cfg::AmbiguityVerdict& verdict, const Wording& say);

Page ambiguity_page(const Snapshot& snapshot, const cfg::AmbiguityVerdict& verdict, const Wording& say);

} // namespace cfgls
