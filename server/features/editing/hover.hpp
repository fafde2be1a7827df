#pragma once

#include "server/features/searches.hpp"
#include "server/render/text.hpp"

namespace cfgls {

struct Hover {
    cfg::Range range;
    std::vector<Text> paragraphs{};
};

std::optional<Hover> hover_at(const Snapshot& snapshot, const Findings& findings, cfg::Position position,
                              const Wording& say);

/// "ε, ab, aabb, …": the first words of a variable, as many as a brief search finds. Empty if it finds none.
Text sample_words(const Snapshot& snapshot, cfg::Variable variable);

} // namespace cfgls
