#include "grammar_core/analysis/shortest.hpp"

#include "grammar_core/analysis/variable_sets.hpp"

#include <algorithm>
#include <queue>

namespace cfg {
namespace {

using LengthAndIndex = std::pair<Length, std::uint32_t>;
using ShortestFirst = std::priority_queue<LengthAndIndex, std::vector<LengthAndIndex>, std::greater<>>;

} // namespace

Length add_lengths(Length a, Length b) {
    return a == no_length || b == no_length ? no_length : std::min(a + b, too_long);
}

// Knuth's extension of Dijkstra's algorithm. A rule becomes a candidate once all its variables
// have their length. The shortest candidate is final, because a rule is never shorter than its parts.
ShortestWords::ShortestWords(const Grammar& grammar)
    : grammar_(grammar), length_(grammar.variables().size(), no_length), rule_(length_.size(), none) {
    const Graph occurrences = occurrence_graph(grammar);
    std::vector<std::uint32_t> awaited(grammar.rules().size(), 0);
    for (const Graph::Edge& occurrence : occurrences.edges()) {
        ++awaited[occurrence.label];
    }
    ShortestFirst candidates;
    for (const RuleId rule : grammar.rules()) {
        if (awaited[rule] == 0) {
            candidates.emplace(length(grammar.body(rule)), rule);
        }
    }
    while (!candidates.empty()) {
        const auto [shortest, rule] = candidates.top();
        candidates.pop();
        const Variable head = grammar.head(rule);
        if (rule_[head] != none) {
            continue;
        }
        length_[head] = shortest;
        rule_[head] = rule;
        for (const Graph::Edge& occurrence : occurrences.edges_from(head)) {
            if (--awaited[occurrence.label] == 0) {
                candidates.emplace(length(grammar.body(occurrence.label)), occurrence.label);
            }
        }
    }
}

Length ShortestWords::length(BodyView body) const {
    Length total = 0;
    for (const Symbol symbol : body) {
        total = add_lengths(total, length(symbol));
    }
    return total;
}

void ShortestWords::append_trees(BodyView body, Tree& tree, Budget& budget) const {
    Body pending(body.rbegin(), body.rend());
    while (!pending.empty()) {
        const Symbol symbol = pending.back();
        pending.pop_back();
        if (symbol.is_variable()) {
            budget.spend();
            budget.allocate(2 * sizeof(RuleId));
            tree.push_back(rule_[symbol.index()]);
            const BodyView children = grammar_.body(tree.back());
            pending.insert(pending.end(), children.rbegin(), children.rend());
        }
    }
}

// Dijkstra's algorithm from S, where going from A to B by A → αBβ costs the shortest word of αβ.
ShortestContexts::ShortestContexts(const Grammar& grammar, const ShortestWords& words)
    : grammar_(grammar), words_(words), length_(grammar.variables().size(), no_length), parent_(length_.size()) {
    ShortestFirst queue;
    length_[grammar.start()] = 0;
    queue.emplace(0, grammar.start());
    while (!queue.empty()) {
        const auto [context, head] = queue.top();
        queue.pop();
        if (context != length_[head]) {
            continue;
        }
        for (const RuleId rule : grammar.rules_of(head)) {
            const BodyView body = grammar.body(rule);
            const Length whole = words.length(body);
            if (whole == no_length) {
                continue;
            }
            for (const std::uint32_t position : indices(body)) {
                const Symbol symbol = body[position];
                const Length around = add_lengths(context, whole == too_long ? whole : whole - words.length(symbol));
                if (symbol.is_variable() && around < length_[symbol.index()]) {
                    length_[symbol.index()] = around;
                    parent_[symbol.index()] = {rule, position};
                    queue.emplace(around, symbol.index());
                }
            }
        }
    }
}

Tree ShortestContexts::complete(const Tree& subtree, Budget& budget) const {
    std::vector<Parent> upwards;
    for (Variable variable = grammar_.head(subtree.front()); variable != grammar_.start();
         variable = grammar_.head(upwards.back().rule)) {
        upwards.push_back(parent_[variable]);
    }
    Tree tree;
    for (auto parent = upwards.rbegin(); parent != upwards.rend(); ++parent) {
        tree.push_back(parent->rule);
        words_.append_trees(grammar_.body(parent->rule).first(parent->position), tree, budget);
    }
    tree.insert(tree.end(), subtree.begin(), subtree.end());
    for (const Parent& parent : upwards) {
        words_.append_trees(grammar_.body(parent.rule).subspan(parent.position + 1), tree, budget);
    }
    return tree;
}

} // namespace cfg
