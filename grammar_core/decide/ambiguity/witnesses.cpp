// One fault in a grammar makes endlessly many words ambiguous. A witness counts as independent of
// the shorter ones if it blames a rule that they do not, or if it shows a choice of associativity,
// precedence or else-branch between a pair of rules for which none is shown yet.
#include "grammar_core/decide/ambiguity/witnesses.hpp"

#include <algorithm>
#include <stdexcept>

namespace cfg {
namespace {

/// The word of a tree of the start, or nothing if the rules are not such a tree.
std::optional<Word> checked_yield(const Grammar& grammar, const Tree& tree, Budget& budget) {
    Word word;
    Body pending{Symbol::variable(grammar.start())};
    auto rule = tree.begin();
    while (!pending.empty()) {
        budget.spend();
        const Symbol symbol = pending.back();
        pending.pop_back();
        if (symbol.is_terminal()) {
            budget.allocate(2 * sizeof(Terminal));
            word.push_back(symbol.index());
        } else if (rule != tree.end() && grammar.head(*rule) == symbol.index()) {
            const BodyView body = grammar.body(*rule++);
            pending.insert(pending.end(), body.rbegin(), body.rend());
        } else {
            return std::nullopt;
        }
    }
    return rule == tree.end() ? std::optional(std::move(word)) : std::nullopt;
}

} // namespace

Witnesses::Witnesses(const Grammar& grammar, std::uint32_t wanted)
    : grammar_(grammar), wanted_(std::max(wanted, 1U)), words_(grammar), contexts_(grammar, words_), parser_(grammar) {}

void Witnesses::add(const TreePair& trees, Budget& budget) {
    const Fork fork = fork_of(grammar_, trees, budget);
    const Length length = add_lengths(contexts_.length(grammar_.head(fork.subtrees[0].front())),
                                      size32(yield(grammar_, fork.subtrees[0])));
    Entry entry{length, fork.blamed, {.cause = fork.cause}};
    const auto place =
        std::partition_point(kept_.begin(), kept_.end(), [&](const Entry& known) { return known.length <= length; });
    const auto rank = static_cast<std::size_t>(place - kept_.begin());
    budget.spend(kept_.size());
    if (rank >= wanted_ || length == too_long || !is_independent(entry, std::span(kept_).first(rank))) {
        return;
    }
    entry.witness = witness_of(fork, budget);
    kept_.insert(place, std::move(entry));
    for (Entry& known : std::exchange(kept_, {})) {
        if (!full() && is_independent(known, kept_)) {
            kept_.push_back(std::move(known));
        }
    }
}

std::vector<Witness> Witnesses::list(Length clear_below) const {
    std::vector<Witness> witnesses;
    for (const Entry& entry : kept_) {
        witnesses.push_back(entry.witness);
        witnesses.back().shortest = entry.length <= clear_below;
    }
    return witnesses;
}

bool Witnesses::is_independent(const Entry& entry, std::span<const Entry> earlier) {
    const Cause cause = entry.witness.cause;
    if (cause == Cause::associativity || cause == Cause::precedence || cause == Cause::dangling_else) {
        return std::none_of(earlier.begin(), earlier.end(),
                            [&](const Entry& known) { return known.blamed == entry.blamed; });
    }
    return std::any_of(entry.blamed.begin(), entry.blamed.end(), [&](RuleId rule) {
        return std::none_of(earlier.begin(), earlier.end(),
                            [&](const Entry& known) { return known.blamed[0] == rule || known.blamed[1] == rule; });
    });
}

Witness Witnesses::witness_of(const Fork& fork, Budget& budget) const {
    TreePair trees{contexts_.complete(fork.subtrees[0], budget), contexts_.complete(fork.subtrees[1], budget)};
    std::sort(trees.begin(), trees.end());
    // Whatever search found them, the trees are checked by the definition, and the word by a parser.
    const std::optional<Word> word = checked_yield(grammar_, trees[0], budget);
    if (!word || word != checked_yield(grammar_, trees[1], budget) || trees[0] == trees[1] ||
        parser_.parse(*word, budget).forest.trees(2, budget).size() != 2) {
        throw std::logic_error("an ambiguity search gave a false witness");
    }
    const std::uint32_t parting = parting_of(trees);
    return {*word, std::move(trees), false, parting, fork.cause, parting - parting_of(fork.subtrees)};
}

} // namespace cfg
