#include "grammar_core/parsing/words.hpp"

#include <algorithm>
#include <numeric>

namespace cfg {

/// Merges sorted products of layers, with a heap that holds the next word of each.
class WordEnumerator::Merger {
public:
    Merger(Budget& budget, MemoryMeter& memory) : budget_(budget), memory_(memory) {}

    /// Adds the words uv. Nothing is added if either layer is missing.
    void add(const Layer* left, const Layer* right) {
        budget_.spend();
        if (left != nullptr && right != nullptr) {
            products_.push_back({left, right, 0, 0});
        }
    }

    std::vector<std::uint32_t> first(std::size_t at_most, Length length) {
        const auto comes_later = [&](const Product& a, const Product& b) { return precedes(b, a, length); };
        std::make_heap(products_.begin(), products_.end(), comes_later);
        std::vector<std::uint32_t> letters;
        Product last;
        for (std::size_t count = 0; count < at_most && !products_.empty();) {
            budget_.spend(1 + length / 4);
            std::pop_heap(products_.begin(), products_.end(), comes_later);
            Product& least = products_.back();
            if (count == 0 || precedes(last, least, length)) {
                memory_.allocate(std::size_t{2} * length * sizeof(std::uint32_t));
                least.append_to(letters);
                last = least;
                ++count;
            }
            if (least.step()) {
                std::push_heap(products_.begin(), products_.end(), comes_later);
            } else {
                products_.pop_back();
            }
        }
        return letters;
    }

private:
    struct Product {
        const Layer* left = nullptr;
        const Layer* right = nullptr;
        // Where the current u and v start.
        std::size_t u = 0;
        std::size_t v = 0;

        std::uint32_t letter(Length at) const {
            return at < left->length ? left->letters[u + at] : right->letters[v + at - left->length];
        }
        void append_to(std::vector<std::uint32_t>& letters) const {
            letters.insert(letters.end(), left->letters.data() + u, left->letters.data() + u + left->length);
            letters.insert(letters.end(), right->letters.data() + v, right->letters.data() + v + right->length);
        }
        bool step() {
            v += right->length;
            if (v == right->letters.size()) {
                v = 0;
                u += left->length;
            }
            return u < left->letters.size();
        }
    };

    bool precedes(const Product& a, const Product& b, Length length) {
        Length at = 0;
        while (at < length && a.letter(at) == b.letter(at)) {
            ++at;
        }
        budget_.spend(at / 16);
        return at < length && a.letter(at) < b.letter(at);
    }

    Budget& budget_;
    MemoryMeter& memory_;
    std::vector<Product> products_;
};

WordEnumerator::WordEnumerator(const Grammar& grammar, Variable variable, Budget& budget)
    : budget_(budget), memory_(budget), grammar_(grammar, variable, budget), longest_(grammar_.longest()),
      next_length_(grammar_.shortest()), contexts_(grammar_.contexts(budget)), order_(contexts_.size()),
      terminal_of_rank_(grammar.terminals().size()), rank_of_terminal_(terminal_of_rank_.size()),
      layers_(contexts_.size()) {
    std::iota(order_.begin(), order_.end(), 0);
    std::sort(order_.begin(), order_.end(), [&](std::uint32_t a, std::uint32_t b) {
        return std::pair(contexts_[b], a) < std::pair(contexts_[a], b);
    });
    std::iota(terminal_of_rank_.begin(), terminal_of_rank_.end(), 0);
    std::sort(terminal_of_rank_.begin(), terminal_of_rank_.end(),
              [&](Terminal a, Terminal b) { return grammar.terminal_name(a) < grammar.terminal_name(b); });
    for (const std::uint32_t rank : indices(terminal_of_rank_)) {
        rank_of_terminal_[terminal_of_rank_[rank]] = rank;
    }
}

const WordEnumerator::Layer* WordEnumerator::find_layer(std::uint32_t node, Length length) const {
    const auto found = std::partition_point(layers_[node].begin(), layers_[node].end(),
                                            [&](const Layer& layer) { return layer.length < length; });
    return found != layers_[node].end() && found->length == length ? &*found : nullptr;
}

void WordEnumerator::add_layer(std::uint32_t node, Length length, std::size_t at_most) {
    const BinaryGrammar::Node& parts = grammar_.nodes()[node];
    const Layer empty_word;
    Merger merger(budget_, memory_);
    for (const std::uint32_t unit : parts.units) {
        merger.add(find_layer(unit, length), &empty_word);
    }
    for (const auto [left, right] : parts.pairs) {
        const bool by_left = layers_[left].size() <= layers_[right].size();
        for (const Layer& known : layers_[by_left ? left : right]) {
            if (known.length >= length) {
                break;
            }
            const Layer* other = find_layer(by_left ? right : left, length - known.length);
            merger.add(by_left ? &known : other, by_left ? other : &known);
        }
    }
    Layer layer{length, merger.first(at_most, length)};
    if (parts.terminal != none && length == 1) {
        layer.letters.push_back(rank_of_terminal_[parts.terminal]);
    }
    if (!layer.letters.empty()) {
        memory_.allocate(2 * sizeof(Layer));
        layers_[node].push_back(std::move(layer));
    }
}

std::size_t WordEnumerator::advance(std::size_t at_most) {
    const Length length = next_length_;
    if (length >= too_long) {
        throw Exhausted(Resource::result_size);
    }
    next_length_ = length == longest_ ? no_length : length + 1;
    current_length_ = length;
    if (length == 0) {
        return 1;
    }
    for (const std::uint32_t node : order_) {
        budget_.spend();
        if (contexts_[node] < length && length - contexts_[node] >= grammar_.nodes()[node].shortest) {
            add_layer(node, length - contexts_[node], at_most);
        }
    }
    const Layer* found = find_layer(grammar_.root(), length);
    return found == nullptr ? 0 : found->letters.size() / length;
}

Word WordEnumerator::word(std::size_t index) const {
    Word word(current_length_);
    for (const Length at : indices(word)) {
        word[at] = terminal_of_rank_[layers_[grammar_.root()].back().letters[index * word.size() + at]];
    }
    return word;
}

std::vector<Word> first_words(const Grammar& grammar, Variable variable, const WordLimits& limits, Budget& budget) {
    WordEnumerator enumerator(grammar, variable, budget);
    MemoryMeter memory(budget);
    std::vector<Word> words;
    while (words.size() < limits.max_count && enumerator.next_length() <= std::min(limits.max_length, too_long)) {
        const std::size_t count = enumerator.advance(limits.max_count - words.size());
        for (std::size_t index = 0; index < count; ++index) {
            words.push_back(enumerator.word(index));
            budget.spend(1 + words.back().size() / 8);
            memory.allocate(2 * sizeof(Word) + words.back().size() * sizeof(Terminal));
        }
    }
    return words;
}

LanguageSize language_size(const Grammar& grammar, Variable variable, Budget& budget) {
    const BinaryGrammar binary(grammar, variable, budget);
    if (binary.shortest() == no_length) {
        return LanguageSize::empty;
    }
    return binary.longest() == no_length ? LanguageSize::infinite : LanguageSize::finite;
}

} // namespace cfg
