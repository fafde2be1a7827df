#include "server/document/cursor.hpp"

#include "server/render/view.hpp"

#include <algorithm>

namespace cfgls {
namespace {

/// The items must be in the order of the text.
template <typename Item> const Item* last_begun(const std::vector<Item>& items, cfg::Position position) {
    const auto after = std::partition_point(items.begin(), items.end(),
                                            [&](const Item& item) { return item.range.begin <= position; });
    return after == items.begin() ? nullptr : &*std::prev(after);
}

} // namespace

std::optional<cfg::Occurrence> symbol_at(const cfg::Reading& reading, cfg::Position position) {
    if (const cfg::Occurrence* found = last_begun(reading.occurrences, position);
        found != nullptr && found->range.touches(position)) {
        return *found;
    }
    for (const cfg::Occurrence& mention : reading.mentions()) {
        if (mention.range.touches(position)) {
            return mention;
        }
    }
    return std::nullopt;
}

const cfg::WrittenAlternative* alternative_at(const cfg::Reading& reading, cfg::Position position) {
    const cfg::WrittenAlternative* found = last_begun(reading.alternatives, position);
    return found != nullptr && found->range.touches(position) && found->rule != cfg::none ? found : nullptr;
}

const cfg::WrittenRule* rule_at(const cfg::Reading& reading, cfg::Position position) {
    const cfg::WrittenRule* found = last_begun(reading.rules, {position.line, cfg::none});
    return found != nullptr && position.line <= found->range.end.line ? found : nullptr;
}

std::vector<Use> uses_of(const cfg::Reading& reading, cfg::Symbol symbol) {
    std::vector<Use> uses;
    for (const cfg::Occurrence& occurrence : reading.occurrences) {
        if (occurrence.symbol == symbol) {
            const cfg::WrittenRule* rule = last_begun(reading.rules, occurrence.range.begin);
            uses.push_back({occurrence.range,
                            symbol.is_variable() && rule != nullptr && occurrence.range.begin < rule->head_range.end});
        }
    }
    for (const cfg::Occurrence& mention : reading.mentions()) {
        if (mention.symbol == symbol) {
            uses.push_back({mention.range});
        }
    }
    std::sort(uses.begin(), uses.end(), [](const Use& a, const Use& b) { return a.range.begin < b.range.begin; });
    return uses;
}

} // namespace cfgls
