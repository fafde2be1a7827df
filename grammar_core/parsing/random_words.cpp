#include "grammar_core/parsing/random_words.hpp"

#include "grammar_core/model/memory_meter.hpp"

#include <algorithm>

namespace cfg {

RandomWords::RandomWords(const Grammar& grammar, Variable variable, Length max_length, std::uint32_t seed,
                         Budget& budget)
    : grammar_(grammar, variable, budget), lengths_(grammar_.nodes().size()), engine_(seed) {
    MemoryMeter memory(budget);
    const Length last = std::min({max_length, grammar_.longest(), too_long - 1});
    for (Length length = 1; length <= last; ++length) {
        for (const std::uint32_t node : indices(lengths_)) {
            if (can_make(grammar_.nodes()[node], length, budget)) {
                memory.allocate(2 * sizeof(Length));
                lengths_[node].push_back(length);
            }
        }
    }
}

bool RandomWords::has_length(std::uint32_t node, Length length) const {
    return std::binary_search(lengths_[node].begin(), lengths_[node].end(), length);
}

bool RandomWords::can_make(const BinaryGrammar::Node& node, Length length, Budget& budget) const {
    budget.spend(1 + node.units.size() + node.pairs.size());
    for (const std::uint32_t unit : node.units) {
        if (has_length(unit, length)) {
            return true;
        }
    }
    for (const auto [left, right] : node.pairs) {
        const bool by_left = lengths_[left].size() <= lengths_[right].size();
        for (const Length known : lengths_[by_left ? left : right]) {
            budget.spend();
            if (has_length(by_left ? right : left, length - known)) {
                return true;
            }
        }
    }
    return node.terminal != none && length == 1;
}

// Each alternative that fits is as likely as another, however many words or cuts it has.
void RandomWords::expand(Part part, std::vector<Part>& pending, Budget& budget) {
    const BinaryGrammar::Node& node = grammar_.nodes()[part.node];
    std::vector<std::pair<Part, Part>> choices;
    budget.spend(node.units.size());
    for (const std::uint32_t unit : node.units) {
        if (has_length(unit, part.length)) {
            choices.push_back({{unit, part.length}, {}});
        }
    }
    std::vector<Length> cuts;
    for (const auto [left, right] : node.pairs) {
        cuts.clear();
        for (const Length cut : lengths_[left]) {
            budget.spend();
            if (cut >= part.length) {
                break;
            }
            if (has_length(right, part.length - cut)) {
                cuts.push_back(cut);
            }
        }
        if (!cuts.empty()) {
            const Length cut = pick(cuts);
            choices.push_back({{left, cut}, {right, part.length - cut}});
        }
    }
    const auto [first, second] = pick(choices);
    if (second.length > 0) {
        pending.push_back(second);
    }
    pending.push_back(first);
}

std::optional<Word> RandomWords::next(Budget& budget, Length min_length) {
    const std::vector<Length>& all = lengths_[grammar_.root()];
    std::vector<Length> allowed(std::lower_bound(all.begin(), all.end(), min_length), all.end());
    if (min_length == 0 && grammar_.shortest() == 0) {
        allowed.push_back(0);
    }
    budget.spend();
    if (allowed.empty()) {
        return std::nullopt;
    }
    const Length length = pick(allowed);
    Word word;
    std::vector<Part> pending{{grammar_.root(), length}};
    while (word.size() < length) {
        const Part part = pending.back();
        pending.pop_back();
        if (grammar_.nodes()[part.node].terminal != none) {
            word.push_back(grammar_.nodes()[part.node].terminal);
        } else {
            expand(part, pending, budget);
        }
    }
    return word;
}

} // namespace cfg
