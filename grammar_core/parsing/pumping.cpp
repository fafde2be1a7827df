#include "grammar_core/parsing/pumping.hpp"

namespace cfg {
namespace {

/// The part of the word that a node derives, and the nearest node above it with the same variable.
struct NodeSpan {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    std::uint32_t same_above = none;

    std::uint32_t size() const { return end - begin; }
};

std::vector<NodeSpan> node_spans(const Grammar& grammar, const Tree& tree) {
    struct Open {
        std::uint32_t node;
        BodyView rest;
    };
    std::vector<NodeSpan> spans;
    std::vector<std::uint32_t> lowest_open(grammar.variables().size(), none);
    std::vector<Open> open;
    std::uint32_t position = 0;
    const auto enter = [&] {
        const std::uint32_t node = size32(spans);
        spans.push_back({position, position, std::exchange(lowest_open[grammar.head(tree[node])], node)});
        open.push_back({node, grammar.body(tree[node])});
    };
    enter();
    while (!open.empty()) {
        const Open top = open.back();
        if (top.rest.empty()) {
            spans[top.node].end = position;
            lowest_open[grammar.head(tree[top.node])] = spans[top.node].same_above;
            open.pop_back();
            continue;
        }
        open.back().rest = top.rest.subspan(1);
        if (top.rest.front().is_variable()) {
            enter();
        } else {
            ++position;
        }
    }
    return spans;
}

} // namespace

Word Pumping::pumped(std::uint32_t times) const {
    Word word;
    for (const std::uint32_t part : indices(parts)) {
        for (std::uint32_t copy = 0; copy < (part % 2 == 1 ? times : 1); ++copy) {
            word.insert(word.end(), parts.at(part).begin(), parts.at(part).end());
        }
    }
    return word;
}

// If two nodes of one variable on a branch derive different parts, so do two that follow each other.
std::optional<Pumping> find_pumping(const Grammar& grammar, const Tree& tree) {
    const std::vector<NodeSpan> spans = node_spans(grammar, tree);
    std::uint32_t best = none;
    for (const std::uint32_t node : indices(spans)) {
        const std::uint32_t above = spans[node].same_above;
        if (above != none && spans[above].size() > spans[node].size() &&
            (best == none || spans[above].size() < spans[spans[best].same_above].size())) {
            best = node;
        }
    }
    if (best == none) {
        return std::nullopt;
    }
    const Word word = yield(grammar, tree);
    const NodeSpan& inner = spans[best];
    const NodeSpan& outer = spans[inner.same_above];
    const std::array<std::uint32_t, 6> cuts = {0, outer.begin, inner.begin, inner.end, outer.end, size32(word)};
    Pumping pumping{grammar.head(tree[best])};
    for (const std::uint32_t part : indices(pumping.parts)) {
        pumping.parts.at(part).assign(word.begin() + static_cast<std::ptrdiff_t>(cuts.at(part)),
                                      word.begin() + static_cast<std::ptrdiff_t>(cuts.at(part + 1)));
    }
    return pumping;
}

Length longest_word_without_pumping(const Grammar& grammar) {
    std::uint64_t width = 1;
    for (const RuleId rule : grammar.rules()) {
        width = std::max<std::uint64_t>(width, grammar.body(rule).size());
    }
    std::uint64_t leaves = 1;
    for (std::uint32_t level = 0; level < grammar.variables().size(); ++level) {
        leaves = std::min<std::uint64_t>(leaves * width, too_long);
    }
    return static_cast<Length>(leaves);
}

} // namespace cfg
