#include "server/render/set_sequence.hpp"

#include "server/render/formulas.hpp"

#include <algorithm>

namespace cfgls {

std::vector<Text> variable_formulas(std::span<const std::string> names) {
    std::vector<Text> formulas(names.size());
    std::transform(names.begin(), names.end(), formulas.begin(), variable_formula);
    return formulas;
}

List set_sequence(std::string_view letter, const std::vector<cfg::Step::Names>& rounds) {
    constexpr std::size_t most_repeated = 40;
    const auto name = [&](std::size_t round) { return formula(std::string(letter) + subscript(round)); };
    List lines;
    std::vector<Text> members;
    for (std::size_t round = 0; round < std::max<std::size_t>(rounds.size(), 1); ++round) {
        const std::vector<Text> newcomers =
            round < rounds.size() ? variable_formulas(rounds[round]) : std::vector<Text>();
        const bool is_long = members.size() > most_repeated;
        members.insert(members.end(), newcomers.begin(), newcomers.end());
        lines.items.push_back(
            name(round) + formula(" = ") +
            (is_long ? name(round - 1) + formula(" ∪ ") + set_formula(newcomers) : set_formula(members)));
    }
    const std::size_t last = lines.items.size() - 1;
    lines.items.push_back(name(last + 1) + formula(" = ") + name(last) + formula(" = " + std::string(letter)));
    return lines;
}

} // namespace cfgls
