#include "grammar_core/parsing/derivation.hpp"

namespace cfg {
namespace {

/// For each node of the tree, the index that follows its last descendant.
std::vector<std::uint32_t> subtree_ends(const Grammar& grammar, const Tree& tree) {
    std::vector<std::uint32_t> ends(tree.size());
    for (std::uint32_t node = size32(tree); node-- > 0;) {
        ends[node] = node + 1;
        for (const Symbol symbol : grammar.body(tree[node])) {
            ends[node] = symbol.is_variable() ? ends[ends[node]] : ends[node];
        }
    }
    return ends;
}

} // namespace

Derivation leftmost_derivation(const Grammar& grammar, const Tree& tree) {
    LeftmostDerivation forms(grammar, grammar.head(tree.front()));
    Derivation steps;
    for (const RuleId rule : tree) {
        steps.push_back({size32(forms.prefix()), rule});
        forms.apply(rule);
    }
    return steps;
}

Derivation rightmost_derivation(const Grammar& grammar, const Tree& tree) {
    const std::vector<std::uint32_t> ends = subtree_ends(grammar, tree);
    Derivation steps;
    // The form up to its last variable: a node for each variable, and `none` for each terminal.
    std::vector<std::uint32_t> form{0};
    while (!form.empty()) {
        const std::uint32_t node = form.back();
        form.pop_back();
        if (node == none) {
            continue;
        }
        steps.push_back({size32(form), tree[node]});
        std::uint32_t child = node + 1;
        for (const Symbol symbol : grammar.body(tree[node])) {
            form.push_back(symbol.is_variable() ? std::exchange(child, ends[child]) : none);
        }
    }
    return steps;
}

void apply_step(const Grammar& grammar, DerivationStep step, Body& form) {
    const BodyView body = grammar.body(step.rule);
    form.insert(form.erase(form.begin() + static_cast<std::ptrdiff_t>(step.position)), body.begin(), body.end());
}

} // namespace cfg
