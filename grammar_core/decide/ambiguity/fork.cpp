// Before the parting both trees have the same rules, so they have the same path from the root to
// it. The root covers the same letters in both. Going down that path, so does each node until one
// splits its letters in two ways; if none does, the parting itself covers the same letters.
#include "grammar_core/decide/ambiguity/fork.hpp"

#include <algorithm>

namespace cfg {
namespace {

/// A node or a leaf, with the letters begin … end − 1 under it.
struct TreePart {
    std::uint32_t node = none;
    std::size_t begin = 0;
    std::size_t end = 0;

    bool empty() const { return begin == end; }
    bool covers_same(const TreePart& other) const { return begin == other.begin && end == other.end; }
};

class MeasuredTree {
public:
    MeasuredTree(const Grammar& grammar, const Tree& tree, Budget& budget) : grammar_(grammar), tree_(tree) {
        budget.spend(tree.size());
        sizes_.resize(tree.size());
        for (std::uint32_t node = size32(tree); node-- > 0;) {
            budget.spend(grammar.body(tree[node]).size());
            Size size{node + 1, 0};
            for (const Symbol symbol : grammar.body(tree[node])) {
                size = symbol.is_terminal() ? Size{size.after, size.letters + 1}
                                            : Size{sizes_[size.after].after, size.letters + sizes_[size.after].letters};
            }
            sizes_[node] = size;
        }
    }

    TreePart root() const { return {0, 0, sizes_[0].letters}; }
    RuleId rule(const TreePart& part) const { return part.node == none ? none : tree_[part.node]; }
    BodyView body(const TreePart& part) const { return grammar_.body(rule(part)); }
    bool holds(const TreePart& part, std::uint32_t node) const {
        return part.node != none && part.node <= node && node < sizes_[part.node].after;
    }
    Tree subtree(const TreePart& part) const {
        return {tree_.data() + part.node, tree_.data() + sizes_[part.node].after};
    }

    std::vector<TreePart> children(const TreePart& parent) const {
        std::vector<TreePart> parts;
        std::uint32_t node = parent.node + 1;
        std::size_t begin = parent.begin;
        for (const Symbol symbol : body(parent)) {
            if (symbol.is_terminal()) {
                parts.push_back({none, begin, begin + 1});
            } else {
                parts.push_back({node, begin, begin + sizes_[node].letters});
                node = sizes_[node].after;
            }
            begin = parts.back().end;
        }
        return parts;
    }

    TreePart below_unit_rules(TreePart part) const {
        while (part.node != none && body(part).size() == 1 && body(part).front().is_variable()) {
            ++part.node;
        }
        return part;
    }

    /// Whether the root, whose word is not empty, has its own variable below it over the same letters.
    bool starts_with_cycle() const {
        for (std::uint32_t node = 1; node < tree_.size(); ++node) {
            if (sizes_[node].letters == sizes_[0].letters && grammar_.head(tree_[node]) == grammar_.head(tree_[0])) {
                return true;
            }
        }
        return false;
    }

private:
    struct Size {
        std::uint32_t after = 0; // the index that follows the subtree
        std::size_t letters = 0;
    };

    const Grammar& grammar_;
    const Tree& tree_;
    std::vector<Size> sizes_;
};

// Recognises left = p(q(x, y), z) against right = q(x, p(y, z)): the operand y goes to either operator.
Cause operator_cause(const MeasuredTree& left, const MeasuredTree& right, const Word& word) {
    const TreePart left_top = left.below_unit_rules(left.root());
    const TreePart right_top = right.below_unit_rules(right.root());
    if (left.body(left_top).size() < 2 || right.body(right_top).size() < 2) {
        return Cause::other;
    }
    const std::vector<TreePart> outer_p = left.children(left_top);
    const TreePart q = left.below_unit_rules(outer_p.front());
    const TreePart p = right.below_unit_rules(right.children(right_top).back());
    if (left.rule(q) != right.rule(right_top) || right.rule(p) != left.rule(left_top)) {
        return Cause::other;
    }
    const std::vector<TreePart> inner_q = left.children(q);
    const TreePart y = inner_q.back();
    if (!y.covers_same(right.children(p).front()) || y.begin == 0 || y.end == word.size()) {
        return Cause::other;
    }
    const auto at = [&](std::size_t letter) { return word.begin() + static_cast<std::ptrdiff_t>(letter); };
    const bool same_operator = left.rule(q) == right.rule(p) &&
                               std::equal(at(inner_q.front().end), at(y.begin), at(y.end), at(outer_p.back().begin));
    return same_operator ? Cause::associativity : Cause::precedence;
}

// Recognises near = s(α, l(α, x, β)) against far = l(α, s(α, x), β): the tail β goes to either α.
// The rule s is the beginning of l, or it is l itself with a tail that derives ε.
bool is_dangling_else(const MeasuredTree& near, const MeasuredTree& far) {
    const TreePart outer_short = near.below_unit_rules(near.root());
    const TreePart outer_long = far.below_unit_rules(far.root());
    const BodyView short_body = near.body(outer_short);
    const BodyView long_body = far.body(outer_long);
    if (short_body.size() > long_body.size() || !std::equal(short_body.begin(), short_body.end(), long_body.begin())) {
        return false;
    }
    std::vector<TreePart> children = near.children(outer_short);
    while (children.back().empty()) {
        children.pop_back();
    }
    const std::size_t place = children.size() - 1;
    const TreePart inner_long = near.below_unit_rules(children[place]);
    const TreePart inner_short = far.below_unit_rules(far.children(outer_long)[place]);
    return near.rule(inner_long) == far.rule(outer_long) && far.rule(inner_short) == near.rule(outer_short) &&
           inner_long.begin > 0 && inner_long.begin == inner_short.begin && inner_short.end < outer_long.end &&
           near.children(inner_long)[place].covers_same(far.children(inner_short)[place]) &&
           far.children(inner_short)[place].end == inner_short.end;
}

void name_cause(const Grammar& grammar, Fork& fork, Budget& budget) {
    const std::array<MeasuredTree, 2> trees{MeasuredTree(grammar, fork.subtrees[0], budget),
                                            MeasuredTree(grammar, fork.subtrees[1], budget)};
    fork.blamed = {std::min(fork.subtrees[0][0], fork.subtrees[1][0]),
                   std::max(fork.subtrees[0][0], fork.subtrees[1][0])};
    if (trees[0].root().empty()) {
        fork.cause = Cause::empty_word;
        return;
    }
    for (const std::uint32_t side : indices(trees)) {
        if (trees[side].starts_with_cycle()) {
            fork.cause = Cause::cycle;
            fork.blamed.fill(fork.subtrees[side][0]);
            return;
        }
    }
    const Word word = yield(grammar, fork.subtrees[0]);
    for (std::uint32_t side = 0; side < 2 && fork.cause == Cause::other; ++side) {
        fork.cause = is_dangling_else(trees[side], trees[1 - side])
                         ? Cause::dangling_else
                         : operator_cause(trees[side], trees[1 - side], word);
    }
}

} // namespace

std::uint32_t parting_of(const TreePair& trees) {
    const auto differing = std::mismatch(trees[0].begin(), trees[0].end(), trees[1].begin(), trees[1].end());
    return static_cast<std::uint32_t>(differing.first - trees[0].begin());
}

Fork fork_of(const Grammar& grammar, const TreePair& trees, Budget& budget) {
    const MeasuredTree first(grammar, trees[0], budget);
    const MeasuredTree second(grammar, trees[1], budget);
    const std::uint32_t parting = parting_of(trees);
    TreePart part = first.root();
    while (part.node != parting) {
        const std::vector<TreePart> children = first.children(part);
        budget.spend(children.size());
        if (!std::equal(children.begin(), children.end(), second.children(part).begin(),
                        [](const TreePart& a, const TreePart& b) { return a.covers_same(b); })) {
            break;
        }
        part = *std::find_if(children.begin(), children.end(),
                             [&](const TreePart& child) { return first.holds(child, parting); });
    }
    Fork fork{{first.subtree(part), second.subtree(part)}};
    name_cause(grammar, fork, budget);
    return fork;
}

} // namespace cfg
