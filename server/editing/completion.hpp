#pragma once

#include "server/document/snapshot.hpp"

namespace cfgls {

struct Completion {
    /// The values are LSP's.
    enum class Kind : std::uint8_t { variable = 6, value = 12, keyword = 14 };

    std::string text;
    Kind kind = Kind::value;
    /// The beginning of it that is typed already.
    cfg::Range replaced{};
    /// What is typed to get it, where that is not the text itself.
    std::string typed_as{};
    std::string detail{};
};

std::vector<Completion> completions_at(const Snapshot& snapshot, cfg::Position position, const Wording& say);

} // namespace cfgls
