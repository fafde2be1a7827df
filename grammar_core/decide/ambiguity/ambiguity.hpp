// A grammar is ambiguous when some word has two parse trees. That is undecidable, so the verdict
// has three values, and the first two come with their evidence.
#pragma once

#include "grammar_core/analysis/shortest.hpp"

#include <array>
#include <functional>
#include <optional>

namespace cfg {

/// A familiar shape of ambiguity. It is named only when the two trees have exactly that shape.
enum class Cause : std::uint8_t {
    associativity, ///< (x + y) + z and x + (y + z)
    precedence,    ///< (x + y) * z and x + (y * z); the operators may also be prefix or postfix
    dangling_else, ///< if (if x) else y, and if (if x else y)
    empty_word,    ///< two ways to derive ε
    cycle,         ///< one tree goes through A ⇒+ A
    other,
};

/// A word with two trees. Both have the start at their root and use the rules of the grammar given.
struct Witness {
    Word word{};
    std::array<Tree, 2> trees{};
    /// It is established that the grammar has no shorter ambiguous word.
    bool shortest = false;
    /// The first index at which the trees differ: the step where the leftmost derivations part.
    std::uint32_t parting = 0;
    Cause cause = Cause::other;
    /// The index, in both trees, of the node that is ambiguous itself: it derives the same part of
    /// the word by two rules, or by one rule that splits it in two ways. It is `parting` or above it.
    /// For a + a + a the derivations part at E → E + E and E → a, and both forks are E → E + E.
    std::uint32_t fork = 0;
};

/// Why a grammar is unambiguous.
enum class Proof : std::uint8_t {
    no_proof,
    empty_language,
    ll1,
    lr0,
    slr1,
    lalr1,
    lr1,
    /// The language is finite, and every word was tried.
    finite_language,
    /// No two alternatives share a word, and no alternative splits a word in two ways.
    horizontal_vertical,
    /// Two parsers that disagree once can never both reach the end of the same word.
    noncanonical,
};

struct AmbiguityVerdict {
    enum class Kind : std::uint8_t { ambiguous, unambiguous, unknown };

    Kind kind = Kind::unknown;
    /// Independent ambiguities, by increasing length. Not empty exactly when the kind is `ambiguous`.
    std::vector<Witness> witnesses{};
    Proof proof = Proof::no_proof;
    /// No word of this length or less is ambiguous. Absent when even ε is not cleared, and beside a proof.
    std::optional<Length> checked_length{};
};

struct AmbiguityOptions {
    /// The most independent ambiguities to report. Those after the first get only a brief search.
    std::uint32_t witnesses = 1;
    /// Called on the searching thread each time the checked length grows.
    std::function<void(Length checked_length)> progress{};
    std::uint32_t seed = 1;
};

/// Out of time or memory, it returns the best verdict so far; only cancellation throws Exhausted.
/// The budget needs a limit on time or steps, since some grammars are never decided.
AmbiguityVerdict decide_ambiguity(const Grammar& grammar, Budget& budget, const AmbiguityOptions& options = {});

} // namespace cfg
