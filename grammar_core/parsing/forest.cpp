#include "grammar_core/parsing/forest.hpp"

#include "grammar_core/analysis/shortest.hpp"
#include "grammar_core/model/memory_meter.hpp"

#include <queue>

namespace cfg {

Forest::Node Forest::add_node(Node left, Node right) {
    if (alternatives_.size() >= leaf_bit) {
        throw Exhausted(Resource::memory);
    }
    alternatives_.push_back({left, right, none});
    return size32(alternatives_) - 1;
}

void Forest::add_alternative(Node node, Node left, Node right) {
    const std::uint32_t added = add_node(left, right);
    alternatives_.back().next = std::exchange(alternatives_[node].next, added);
}

Forest::Node Forest::join(Node left, Node right) {
    if (left == none || right == none) {
        return left == none ? right : left;
    }
    return add_node(left, right);
}

void Forest::keep_first_alternatives() {
    for (Alternative& alternative : alternatives_) {
        alternative.next = none;
    }
}

/// The tree obtained by asking `choose` for an alternative at each inner node, from left to right.
template <typename Choose> Tree Forest::unfold(const Choose& choose, Budget& budget) const {
    MemoryMeter memory(budget);
    Tree tree;
    std::vector<Node> pending{root_};
    while (!pending.empty()) {
        budget.spend();
        const Node node = pending.back();
        pending.pop_back();
        if (is_inner(node)) {
            const Alternative& chosen = alternatives_[choose(node)];
            pending.push_back(chosen.right);
            pending.push_back(chosen.left);
        } else if (node != none) {
            memory.allocate(4 * sizeof(RuleId));
            tree.push_back(node & ~leaf_bit);
        }
    }
    return tree;
}

// Works like an odometer: advance the last choice that can be, and take first alternatives after it.
std::vector<Tree> Forest::trees(std::size_t at_most, Budget& budget) const {
    std::vector<Tree> found;
    std::vector<std::uint32_t> choices;
    MemoryMeter memory(budget);
    while (!empty() && found.size() < at_most) {
        std::size_t made = 0;
        const auto replay = [&](Node node) {
            if (made == choices.size()) {
                choices.push_back(node);
            }
            return choices[made++];
        };
        found.push_back(unfold(replay, budget));
        memory.allocate(sizeof(Tree) + found.back().size() * sizeof(RuleId));
        while (!choices.empty() && alternatives_[choices.back()].next == none) {
            choices.pop_back();
        }
        if (choices.empty()) {
            break;
        }
        choices.back() = alternatives_[choices.back()].next;
    }
    return found;
}

// Knuth's extension of Dijkstra's algorithm, as for the shortest words of a grammar.
std::vector<std::uint32_t> Forest::smallest_alternatives(Budget& budget) const {
    MemoryMeter(budget).allocate(4 * bytes());
    std::vector<Node> owner(alternatives_.size(), none);
    std::vector<std::uint32_t> best(owner.size(), none);
    std::vector<Length> size(owner.size(), no_length);
    // The uses of a node are chained. Use 2i is the left of alternative i, and 2i + 1 its right.
    std::vector<std::uint32_t> first_use(owner.size(), none);
    std::vector<std::uint32_t> next_use(2 * owner.size(), none);

    using Candidate = std::pair<Length, std::uint32_t>;
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> candidates;
    const auto size_of = [&](Node node) { return is_inner(node) ? size[node] : static_cast<Length>(node != none); };
    const auto offer = [&](std::uint32_t index) {
        budget.spend();
        const Length total = add_lengths(size_of(alternatives_[index].left), size_of(alternatives_[index].right));
        if (total != no_length && best[owner[index]] == none) {
            candidates.emplace(total, index);
        }
    };
    for (const std::uint32_t index : indices(alternatives_)) {
        const bool is_node = owner[index] == none;
        for (std::uint32_t same = index; is_node && same != none; same = alternatives_[same].next) {
            owner[same] = index;
        }
        for (const std::uint32_t side : {0U, 1U}) {
            const Node child = side == 0 ? alternatives_[index].left : alternatives_[index].right;
            if (is_inner(child)) {
                next_use[2 * index + side] = std::exchange(first_use[child], 2 * index + side);
            }
        }
        offer(index);
    }
    while (!candidates.empty()) {
        budget.spend();
        const auto [total, index] = candidates.top();
        candidates.pop();
        if (best[owner[index]] == none) {
            best[owner[index]] = index;
            size[owner[index]] = total;
            for (std::uint32_t use = first_use[owner[index]]; use != none; use = next_use[use]) {
                offer(use / 2);
            }
        }
    }
    return best;
}

Tree Forest::smallest_tree(Budget& budget) const {
    const std::vector<std::uint32_t> best = smallest_alternatives(budget);
    return unfold([&](Node node) { return best[node]; }, budget);
}

} // namespace cfg
