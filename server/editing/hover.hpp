#pragma once

#include "server/render/text.hpp"
#include "server/search/searches.hpp"

namespace cfgls {

struct Hover {
    cfg::Range range;
    std::vector<Text> paragraphs{};
    /// Lines that need a font of fixed width.
    std::string picture{};
};

std::optional<Hover> hover_at(const Snapshot& snapshot, const Findings& findings, cfg::Position position,
                              const Wording& say);

/// On the word of `%accept` or `%reject`: its derivation and tree, or where it fails.
/// Nothing for a word that takes more than a few milliseconds.
std::optional<Hover> claim_hover(const Snapshot& snapshot, cfg::Position position, const Wording& say);

/// "ε, ab, aabb, …": the first words of a variable, as many as a brief search finds. Empty if it finds none.
Text sample_words(const Snapshot& snapshot, cfg::Variable variable);

} // namespace cfgls
