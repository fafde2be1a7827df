#pragma once

#include "grammar_core/model/symbol.hpp"

#include <functional>
#include <string_view>
#include <utility>

namespace cfg {

inline std::uint32_t hash_text(std::string_view text) {
    return static_cast<std::uint32_t>(std::hash<std::string_view>{}(text));
}

inline std::uint32_t hash_mix(std::uint32_t seed, std::uint32_t value) {
    const std::uint64_t both = (std::uint64_t{seed} << 32U) | value;
    return static_cast<std::uint32_t>(((both ^ (both >> 29U)) * 0x9E3779B97F4A7C15ULL) >> 32U);
}

inline std::uint32_t hash_body(std::uint32_t seed, BodyView body) {
    for (const Symbol symbol : body) {
        seed = hash_mix(seed + 1, symbol.code());
    }
    return hash_mix(seed, size32(body));
}

/// A hash set of indices into an array that the caller owns. Keys are never copied, so one table
/// type serves names, rules and words. `matches(index)` says whether that entry is the one sought.
class IndexTable {
public:
    template <typename Matches> std::uint32_t find(std::uint32_t hash, const Matches& matches) const {
        return slots_.empty() ? none : slots_[probe(hash, matches)].index;
    }

    /// Returns the matching index if there is one; otherwise stores and returns `fresh`.
    template <typename Matches>
    std::uint32_t find_or_add(std::uint32_t hash, std::uint32_t fresh, const Matches& matches) {
        if (2 * (count_ + 1) > slots_.size()) {
            grow();
        }
        Slot& slot = slots_[probe(hash, matches)];
        if (slot.index == none) {
            slot = {hash, fresh};
            ++count_;
        }
        return slot.index;
    }

private:
    struct Slot {
        std::uint32_t hash = 0;
        std::uint32_t index = none;
    };

    template <typename Matches> std::size_t probe(std::uint32_t hash, const Matches& matches) const {
        const std::size_t mask = slots_.size() - 1;
        std::size_t at = hash & mask;
        while (slots_[at].index != none && !(slots_[at].hash == hash && matches(slots_[at].index))) {
            at = (at + 1) & mask;
        }
        return at;
    }

    void grow() {
        const std::size_t capacity = slots_.empty() ? 8 : 2 * slots_.size();
        for (const Slot slot : std::exchange(slots_, std::vector<Slot>(capacity))) {
            if (slot.index != none) {
                slots_[probe(slot.hash, [](std::uint32_t) { return false; })] = slot;
            }
        }
    }

    std::vector<Slot> slots_;
    std::size_t count_ = 0;
};

} // namespace cfg
