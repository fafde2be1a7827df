// The number of trees of a node is the sum, over its alternatives, of the product for their two
// parts. Every node has a tree, so the root has infinitely many exactly when it reaches a cycle.
#include "grammar_core/model/memory_meter.hpp"
#include "grammar_core/parsing/forest.hpp"

#include <boost/multiprecision/cpp_int.hpp>

namespace cfg {

class TreeCounter {
public:
    TreeCounter(const Forest& forest, Budget& budget)
        : forest_(forest), budget_(budget), memory_(budget), rank_(forest.alternatives_.size(), unseen) {
        memory_.allocate(rank_.size() * sizeof(std::uint32_t));
    }

    TreeCount run() {
        if (!sort_children_first()) {
            return {.infinite = true, .decimal = ""};
        }
        counts_.resize(order_.size());
        for (const Node node : order_) {
            add_up(node);
        }
        return {.infinite = false, .decimal = decimal(count_of(forest_.root_))};
    }

private:
    using Node = Forest::Node;
    using Integer =
        boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;
    static constexpr std::uint32_t unseen = none;
    static constexpr std::uint32_t open = none - 1;
    static constexpr std::size_t max_bytes = std::size_t{1} << 15U;

    struct Visit {
        Node node = none;
        std::uint32_t alternative = none;
        bool left_done = false;
    };

    /// Depth-first search. Returns false on meeting a cycle.
    bool sort_children_first() {
        std::vector<Visit> path;
        const auto enter = [&](Node node) {
            if (!Forest::is_inner(node)) {
                return true;
            }
            if (rank_[node] == unseen) {
                rank_[node] = open;
                path.push_back({node, node, false});
                return true;
            }
            if (rank_[node] != open) {
                ++uses_[rank_[node]];
            }
            return rank_[node] != open;
        };
        enter(forest_.root_);
        while (!path.empty()) {
            budget_.spend();
            Visit& visit = path.back();
            if (visit.alternative == none) {
                memory_.allocate(sizeof(Integer) + 2 * sizeof(Node));
                rank_[visit.node] = size32(order_);
                order_.push_back(visit.node);
                uses_.push_back(1);
                path.pop_back();
                continue;
            }
            const Forest::Alternative& parts = forest_.alternatives_[visit.alternative];
            const Node child = visit.left_done ? parts.right : parts.left;
            visit.alternative = visit.left_done ? parts.next : visit.alternative;
            visit.left_done = !visit.left_done;
            if (!enter(child)) {
                return false;
            }
        }
        return true;
    }

    static std::size_t limbs(const Integer& number) { return number.backend().size(); }
    static std::size_t bytes(const Integer& number) { return limbs(number) * sizeof(boost::multiprecision::limb_type); }
    const Integer& count_of(Node node) const { return Forest::is_inner(node) ? counts_[rank_[node]] : one_; }

    void add_up(Node node) {
        Integer& sum = counts_[rank_[node]];
        for (std::uint32_t at = node; at != none; at = forest_.alternatives_[at].next) {
            const Forest::Alternative& parts = forest_.alternatives_[at];
            budget_.spend(1 + limbs(count_of(parts.left)) * limbs(count_of(parts.right)) / 16);
            multiply(product_, count_of(parts.left), count_of(parts.right));
            sum += product_;
            release(parts.left);
            release(parts.right);
        }
        if (bytes(sum) > max_bytes) {
            throw Exhausted(Resource::result_size);
        }
        held_ += bytes(sum);
        if (held_ > most_held_) {
            memory_.allocate(held_ - std::exchange(most_held_, held_));
        }
    }

    /// A long word has many large counts, but needs few of them at a time.
    void release(Node node) {
        if (Forest::is_inner(node) && --uses_[rank_[node]] == 0) {
            held_ -= bytes(counts_[rank_[node]]);
            Integer().swap(counts_[rank_[node]]);
        }
    }

    /// In pieces, because one conversion of a huge number could not be cancelled.
    std::string decimal(Integer number) {
        constexpr unsigned piece_digits = 360;
        Integer base = 1;
        for (unsigned digit = 0; digit < piece_digits; ++digit) {
            base *= 10U;
        }
        std::string low_digits;
        while (number >= base) {
            budget_.spend(limbs(number));
            Integer quotient;
            Integer remainder;
            divide_qr(number, base, quotient, remainder);
            const std::string piece = remainder.str();
            low_digits.insert(0, std::string(piece_digits - piece.size(), '0') + piece);
            number = std::move(quotient);
        }
        return number.str() + low_digits;
    }

    const Forest& forest_;
    Budget& budget_;
    MemoryMeter memory_;
    std::vector<std::uint32_t> rank_; // of each node in order_
    std::vector<Node> order_;
    std::vector<std::uint32_t> uses_; // by rank, like counts_
    std::vector<Integer> counts_;
    Integer one_ = 1;
    Integer product_;
    std::size_t held_ = 0;
    std::size_t most_held_ = 0;
};

TreeCount Forest::count(Budget& budget) const { return empty() ? TreeCount{} : TreeCounter(*this, budget).run(); }

} // namespace cfg
