#pragma once

#include "server/document/snapshot.hpp"

namespace cfgls {

/// The symbol at the position. Throws Refusal if there is none, or if the file has unread lines.
cfg::Occurrence renamed_at(const Snapshot& snapshot, cfg::Position position, const Wording& say);

/// Throws Refusal rather than change the grammar.
std::vector<cfg::Edit> rename_edits(const Snapshot& snapshot, cfg::Position position, const std::string& name,
                                    const Wording& say);

} // namespace cfgls
