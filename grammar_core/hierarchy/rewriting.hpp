// Derivations in a grammar of type 1 or 0, by breadth-first search of the sentential forms.
//
// In a monotone grammar forms never get shorter, so those longer than the goal can be dropped and
// the search ends. For type 0 the question is undecidable. The same cut still works on the symbols
// whose total number no rule lowers; if endlessly many forms remain, the search is bounded by their
// length, and finding nothing then proves nothing.
#pragma once

#include "grammar_core/analysis/shortest.hpp"
#include "grammar_core/hierarchy/general_grammar.hpp"
#include "grammar_core/parsing/derivation.hpp"

#include <optional>

namespace cfg {

struct RewritingVerdict {
    /// Nothing if the search was bounded or ran out of budget.
    std::optional<bool> derives{};
    /// When it derives: the position of each head, and the index of its rule.
    Derivation steps{};
    /// When undecided: no derivation stays within forms of this length, if any length was cleared.
    std::optional<Length> checked_length{};
};

/// Only cancellation throws Exhausted.
RewritingVerdict rewrites_to(const GeneralGrammar& grammar, BodyView from, BodyView to, Budget& budget);

struct RewrittenWords {
    /// In no particular order.
    std::vector<Word> words{};
    /// If given, the list may lack words whose derivations all need a form longer than this.
    std::optional<Length> form_bound{};
};

/// The words of at most this length. Throws Exhausted if not even the forms of that length can be searched.
RewrittenWords words_by_rewriting(const GeneralGrammar& grammar, Length max_length, Budget& budget);

void apply_step(const GeneralGrammar& grammar, DerivationStep step, Body& form);

} // namespace cfg
