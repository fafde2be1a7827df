#include "server/render/tree_view.hpp"

#include "server/render/messages.hpp"
#include "server/render/tree_drawing.hpp"

#include <map>

namespace cfgls {
namespace {

/// What a node does: its rule, then the places in the word where each symbol of the body starts and the last ends.
using NodeWork = std::vector<std::uint32_t>;

std::vector<NodeWork> work_of_nodes(const cfg::Grammar& grammar, const cfg::Tree& tree) {
    std::vector<NodeWork> work = {{tree.front()}};
    std::vector<std::size_t> open = {0};
    std::uint32_t position = 0;
    while (!open.empty()) {
        NodeWork& node = work[open.back()];
        const cfg::BodyView body = grammar.body(node.front());
        const std::size_t next = node.size() - 1;
        node.push_back(position);
        if (next == body.size()) {
            open.pop_back();
        } else if (body[next].is_terminal()) {
            ++position;
        } else {
            open.push_back(work.size());
            work.push_back({tree[work.size()]});
        }
    }
    return work;
}

/// The nodes of the tree whose work no node of the other does. A cycle repeats some work, so repeats are counted.
std::set<std::uint32_t> unmatched_nodes(const cfg::Grammar& grammar, const cfg::Tree& tree, const cfg::Tree& other) {
    std::map<NodeWork, int> available;
    for (const NodeWork& node : work_of_nodes(grammar, other)) {
        ++available[node];
    }
    std::set<std::uint32_t> unmatched;
    const std::vector<NodeWork> work = work_of_nodes(grammar, tree);
    for (const std::uint32_t index : cfg::indices(work)) {
        if (--available[work[index]] < 0) {
            unmatched.insert(index);
        }
    }
    return unmatched;
}

} // namespace

void add_trees(panel::View& view, const cfg::Grammar& grammar, std::span<const cfg::Tree> trees, const Wording& say) {
    panel::Trees drawn;
    for (const std::uint32_t index : cfg::indices(trees)) {
        const cfg::Tree& tree = trees[index];
        if (const std::size_t count = node_count(grammar, tree); count > max_drawn_nodes) {
            view.add_text(say(msg::tree_too_large, count, max_drawn_nodes));
            continue;
        }
        const std::set<std::uint32_t> marked = unmatched_nodes(grammar, tree, trees[trees.size() - 1 - index]);
        drawn.drawings.push_back(
            {tree_svg(grammar, tree, marked), tree_dot(grammar, tree), tree_forest(grammar, tree)});
    }
    view.add(std::move(drawn));
}

} // namespace cfgls
