#include "grammar_core/text/near_names.hpp"

#include "grammar_core/text/spelling.hpp"

#include <algorithm>

namespace cfg {

NearNames::NearNames(const NameTable& names) : names_(names) {
    constexpr std::uint32_t most_candidates = 20'000;
    for (const std::uint32_t index : Indices(0, std::min(names.size(), most_candidates))) {
        sketches_.push_back(sketch_of(names[index]));
    }
}

std::uint32_t NearNames::nearest(std::string_view name) const {
    constexpr std::size_t largest_distance = 3;
    const std::size_t length = Spelling(name).size();
    const Sketch sketch = sketch_of(name);
    std::size_t bound = length < 2 ? 0 : std::min(1 + length / 6, largest_distance);
    std::uint32_t found = none;
    for (const std::uint32_t index : indices(sketches_)) {
        if ((sketches_[index] ^ sketch).count() > 2 * bound) {
            continue;
        }
        const std::size_t distance = name_distance(name, names_[index], bound);
        if (distance < bound || (distance == bound && found == none)) {
            bound = distance;
            found = index;
        }
    }
    return found;
}

std::uint32_t NearNames::misspelt(std::string_view name) const {
    constexpr std::size_t shortest_name = 4;
    constexpr std::size_t long_name = 12;
    const std::uint32_t found = name.size() < shortest_name ? none : nearest(name);
    if (found == none) {
        return none;
    }
    const auto stem = [](std::string_view text) { return text.substr(0, text.find_last_not_of("0123456789'") + 1); };
    const std::size_t bound = name.size() < long_name ? 1 : 2;
    return stem(name) != stem(names_[found]) && name_distance(name, names_[found], bound) <= bound ? found : none;
}

NearNames::Sketch NearNames::sketch_of(std::string_view name) {
    Sketch sketch;
    for (const char c : name) {
        if (const auto byte = static_cast<unsigned char>(c); byte < 0x80) {
            sketch.flip(byte % sketch.size());
        }
    }
    return sketch;
}

} // namespace cfg
