// An ambiguous word has a part that some node of the JoinGrammar makes in two ways. That part,
// in the node's shortest context, is ambiguous too and no longer. So round L lists, for each node,
// the words of length L − (its shortest context), and the first word made twice is a shortest one.
//
// A part of such a word has a context that is at most the node's plus the rest of the word. It was
// therefore listed in an earlier round, or earlier in this one, given the order of the groups.
//
// A word is kept as a hash and the two words that it joins. Equal hashes are checked letter by letter.
#include "grammar_core/decide/ambiguity/length_search.hpp"

#include "grammar_core/analysis/variable_sets.hpp"
#include "grammar_core/decide/ambiguity/join_grammar.hpp"

#include <algorithm>
#include <bit>
#include <set>

namespace cfg {
namespace {

/// The length of the longest word, or `too_long` if some variable is recursive.
Length longest_word_length(const Grammar& grammar) {
    const Components components(occurrence_graph(grammar));
    std::vector<Length> longest(grammar.variables().size(), too_long);
    for (std::uint32_t component = components.all().size(); component-- > 0;) {
        const Variable variable = components.members(component).front();
        Length most = 0;
        for (const RuleId rule : grammar.rules_of(variable)) {
            Length sum = 0;
            for (const Symbol symbol : grammar.body(rule)) {
                sum = add_lengths(sum, symbol.is_terminal() ? 1 : longest[symbol.index()]);
            }
            most = std::max(most, sum);
        }
        longest[variable] = most;
    }
    return longest[grammar.start()];
}

/// hash(uv) = hash(u) · hash_shift(|v|) + hash(v)
std::uint32_t hash_shift(Length length) {
    std::uint32_t power = 1;
    for (std::uint32_t base = 0x9E3779B5U; length != 0; length /= 2, base *= base) {
        power *= length % 2 == 0 ? 1 : base;
    }
    return power;
}

class LengthSearch {
public:
    LengthSearch(const Grammar& grammar, Budget& budget, const OnAmbiguity& on_ambiguity)
        : grammar_(grammar), budget_(budget), on_ambiguity_(on_ambiguity), shortest_(grammar),
          joins_(grammar, shortest_, budget), cells_(joins_.nodes().size()) {
        for (const Terminal terminal : grammar.terminals()) {
            cells_[terminal].push_back({1, {{.hash = hash_mix(1, terminal)}}});
        }
        cells_[joins_.epsilon()].push_back({0, {Made{}}});
    }

    bool run(const OnClearBelow& on_clear_below) {
        const Length longest = longest_word_length(grammar_);
        for (Length round = shortest_.length(Symbol::variable(grammar_.start())); round <= longest; ++round) {
            if ((reported_.empty() && !on_clear_below(round)) || round == too_long) {
                return false;
            }
            for (const JoinGrammar::Group& group : joins_.groups()) {
                fill_group(group, round);
                if (stopped_) {
                    return false;
                }
            }
        }
        return reported_.empty();
    }

private:
    using Node = JoinGrammar::Node;

    /// A word, and the first way in which it was made.
    struct Made {
        std::uint32_t hash = 0;
        std::uint32_t join = none;
        Length left_length = 0;
        std::uint32_t left = 0; // the parts, as indices into their cells
        std::uint32_t right = 0;
        friend bool operator==(const Made&, const Made&) = default;
    };
    /// The words of one node and one length.
    struct Cell {
        Length length = 0;
        std::vector<Made> words{};
    };
    /// All words of one cell, each followed by all of another.
    struct Product {
        std::uint32_t join = 0;
        Length left_length = 0;
        std::uint32_t left_count = 0;
        std::uint32_t right_count = 0;
    };

    const Cell* find_cell(Node node, Length length) const {
        const auto cell = std::partition_point(cells_[node].begin(), cells_[node].end(),
                                               [&](const Cell& known) { return known.length < length; });
        return cell != cells_[node].end() && cell->length == length ? &*cell : nullptr;
    }

    // The nodes of a cycle feed one another, so they are filled until nothing is new.
    void fill_group(const JoinGrammar::Group& group, Length round) {
        for (bool again = true; again && !stopped_;) {
            again = false;
            for (const Node node : group.nodes) {
                budget_.spend();
                const JoinGrammar::NodeFacts& facts = joins_.nodes()[node];
                if (!stopped_ && add_lengths(facts.context, facts.shortest) <= round) {
                    again = (fill(node, round - facts.context) && group.is_cycle) || again;
                }
            }
        }
    }

    /// Sets `products_`, and returns how many words they make.
    std::uint64_t list_products(Node node, Length length) {
        products_.clear();
        std::uint64_t count = 0;
        for (const std::uint32_t index : joins_.nodes()[node].joins) {
            const JoinGrammar::Join& join = joins_.join(index);
            const bool by_left = cells_[join.left].size() <= cells_[join.right].size();
            for (const Cell& cell : cells_[by_left ? join.left : join.right]) {
                budget_.spend();
                if (cell.length > length) {
                    break;
                }
                if (const Cell* other = find_cell(by_left ? join.right : join.left, length - cell.length)) {
                    const Cell& left = by_left ? cell : *other;
                    products_.push_back(
                        {index, left.length, size32(left.words), size32((by_left ? *other : cell).words)});
                    count = std::min<std::uint64_t>(count + std::uint64_t{size32(cell.words)} * size32(other->words),
                                                    too_long);
                }
            }
        }
        return count;
    }

    /// Returns whether the cell gained a word.
    bool fill(Node node, Length length) {
        const std::uint64_t count = list_products(node, length);
        if (count == 0) {
            return false;
        }
        if (count >= std::numeric_limits<std::uint32_t>::max() / (2 * sizeof(Made))) {
            throw Exhausted(Resource::memory);
        }
        if (find_cell(node, length) == nullptr) {
            budget_.allocate(3 * sizeof(Cell));
            cells_[node].push_back({length});
        }
        std::vector<Made>& words = cells_[node].back().words;
        const std::size_t before = words.size();
        const std::size_t room = before + static_cast<std::size_t>(count);
        budget_.allocate((std::max(room, words.capacity()) - words.capacity()) * sizeof(Made));
        words.reserve(room);
        // A single product never makes a word twice, so it needs no table.
        reset_table(before == 0 && products_.size() == 1 ? 0 : std::bit_ceil(2 * room));
        for (const std::uint32_t known : indices(words)) {
            budget_.spend();
            table_[find_slot(words[known].hash, [](std::uint32_t) { return false; })] = known;
        }
        for (const Product& product : products_) {
            add_product(product, words, length);
        }
        return words.size() > before;
    }

    void add_product(const Product& product, std::vector<Made>& words, Length length) {
        const JoinGrammar::Join& join = joins_.join(product.join);
        const std::vector<Made>& lefts = find_cell(join.left, product.left_length)->words;
        const std::vector<Made>& rights = find_cell(join.right, length - product.left_length)->words;
        const std::uint32_t shift = hash_shift(length - product.left_length);
        for (std::uint32_t left = 0; left < product.left_count; ++left) {
            for (std::uint32_t right = 0; right < product.right_count && !stopped_; ++right) {
                budget_.spend(table_.empty() ? 1 : 3);
                const Made word{lefts[left].hash * shift + rights[right].hash, product.join, product.left_length, left,
                                right};
                if (table_.empty() || is_new(word, words, length)) {
                    words.push_back(word);
                }
            }
        }
    }

    bool is_new(const Made& word, const std::vector<Made>& words, Length length) {
        std::uint32_t& slot = table_[find_slot(word.hash, [&](std::uint32_t known) {
            return words[known].hash == word.hash &&
                   (words[known] == word || spell(words[known], length) == spell(word, length));
        })];
        if (slot == none) {
            slot = size32(words);
            return true;
        }
        if (words[slot] != word && reported_.insert(std::minmax(words[slot].join, word.join)).second) {
            stopped_ = !on_ambiguity_({tree_of(words[slot], length), tree_of(word, length)});
        }
        return false;
    }

    // Unlike an IndexTable, this one is sized once and in pieces, so cancellation never waits for a rehash.
    void reset_table(std::size_t size) {
        constexpr std::size_t piece = 1U << 14U;
        budget_.allocate((std::max(size, table_.capacity()) - table_.capacity()) * sizeof(std::uint32_t));
        table_.clear();
        table_.reserve(size);
        while (table_.size() < size) {
            budget_.spend(std::min(size, piece) / 8);
            table_.resize(std::min(size, table_.size() + piece), none);
        }
    }

    template <typename Matches> std::size_t find_slot(std::uint32_t hash, const Matches& matches) const {
        const std::size_t mask = table_.size() - 1;
        std::size_t at = hash_mix(0, hash) & mask;
        while (table_[at] != none && !matches(table_[at])) {
            at = (at + 1) & mask;
        }
        return at;
    }

    /// Calls `enter(node, word, length)` on the parts below a word in preorder; it says whether to go deeper.
    template <typename Enter> void walk_parts(const Made& top, Length top_length, const Enter& enter) const {
        struct Part {
            Node node;
            Length length;
            std::uint32_t index;
        };
        std::vector<Part> pending;
        const auto open = [&](const Made& word, Length length) {
            const JoinGrammar::Join& join = joins_.join(word.join);
            pending.push_back({join.right, length - word.left_length, word.right});
            pending.push_back({join.left, word.left_length, word.left});
        };
        open(top, top_length);
        while (!pending.empty()) {
            budget_.spend(2);
            const Part part = pending.back();
            pending.pop_back();
            const Made& word = find_cell(part.node, part.length)->words[part.index];
            if (enter(part.node, word, part.length) && word.join != none) {
                open(word, part.length);
            }
        }
    }

    Word spell(const Made& top, Length top_length) const {
        Word letters;
        walk_parts(top, top_length, [&](Node node, const Made&, Length length) {
            if (node < joins_.epsilon()) {
                budget_.allocate(4 * sizeof(Terminal)); // two growing words are compared
                letters.push_back(node);
            }
            return length > 0;
        });
        budget_.release(letters.size() * 4 * sizeof(Terminal));
        return letters;
    }

    /// A tree of the rule's head. If the word is only a prefix of the rule, shortest words complete it.
    Tree tree_of(const Made& top, Length top_length) const {
        const JoinGrammar::Join& top_join = joins_.join(top.join);
        Tree tree{top_join.rule};
        walk_parts(top, top_length, [&](Node, const Made& word, Length) {
            if (word.join != none) {
                const JoinGrammar::Join& join = joins_.join(word.join);
                if (join.covered == grammar_.body(join.rule).size()) {
                    budget_.allocate(2 * sizeof(RuleId));
                    tree.push_back(join.rule);
                }
            }
            return true;
        });
        shortest_.append_trees(grammar_.body(top_join.rule).subspan(top_join.covered), tree, budget_);
        return tree;
    }

    const Grammar& grammar_;
    Budget& budget_;
    const OnAmbiguity& on_ambiguity_;
    ShortestWords shortest_;
    JoinGrammar joins_;
    std::vector<std::vector<Cell>> cells_; // for each node, by increasing length, and none empty
    std::vector<Product> products_;
    std::vector<std::uint32_t> table_;                           // indices into the cell being filled
    std::set<std::pair<std::uint32_t, std::uint32_t>> reported_; // pairs of joins
    bool stopped_ = false;
};

} // namespace

bool search_by_length(const Grammar& grammar, Budget& budget, const OnAmbiguity& on_ambiguity,
                      const OnClearBelow& on_clear_below) {
    return LengthSearch(grammar, budget, on_ambiguity).run(on_clear_below);
}

} // namespace cfg
