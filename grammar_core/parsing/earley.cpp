// The item [A → α • β, i] is in the list Lⱼ when S ⇒* a₁…aᵢAγ and α ⇒* aᵢ₊₁…aⱼ. The lists are built
// from left to right by predicting, scanning and completing (earley_lists.hpp does just that).
// Four refinements change the cost and not the answer:
//
// - A *call* stands for "A was predicted at i" and holds the items of Lᵢ that wait for A. An item
//   points to its call instead of i, so completing searches nothing.
// - An item is dropped when β is not nullable and cannot begin with the next terminal.
// - The dot moves over a nullable variable at once (Aycock and Horspool), so completing only
//   concerns calls of earlier lists, which no longer change.
// - When a call has one waiting item, and nothing but ε follows in that item, completing the call
//   can only complete the item's call in turn. Such a chain is followed once and remembered (Leo),
//   along with the rules that it puts before and after the tree at its bottom. This is what makes
//   right recursion linear, and the forest loses no tree by it.
#include "grammar_core/parsing/earley.hpp"

#include "grammar_core/model/memory_meter.hpp"
#include "grammar_core/model/terminal_set.hpp"

#include <algorithm>

namespace cfg {
namespace {

class EarleyChart {
public:
    EarleyChart(const DottedRules& rules, EarleyParser::Keep keep, Budget& budget)
        : rules_(rules), keep_(keep), budget_(budget), memory_(budget), forest_(rules.empty_trees),
          call_of_(rules.beginnings.size(), none), may_come_in_(rules.begins.nodes().size(), none) {
        budget_.spend(1 + (call_of_.size() + forest_.bytes()) / 64);
        if (keep == EarleyParser::Keep::one_tree) {
            forest_.keep_first_alternatives();
        }
    }

    bool read(const Word& word) {
        for (;; ++position_) {
            look_ahead(position_ < word.size() ? word[position_] : none);
            build_list();
            if (position_ == word.size() || scanned_.empty()) {
                return position_ == word.size() && root() != none;
            }
            kernel_.swap(scanned_);
        }
    }

    Forest take_forest() {
        forest_.set_root(root());
        return std::move(forest_);
    }

    /// Builds the last list again, this time ready for any terminal.
    Rejection explain_rejection() {
        std::fill(may_come_in_.begin(), may_come_in_.end(), ++list_);
        build_list();
        TerminalSet expected;
        for (const Item& item : scanned_) {
            expected.insert(rules_.positions[item.dot - 1].next.index());
        }
        if (root() != none) {
            expected.insert(end_of_input);
        }
        return {position_, expected.members()};
    }

private:
    using Node = Forest::Node;
    using CallId = std::uint32_t;

    struct Item {
        Dot dot = 0;
        CallId call = 0;
        /// The rule, then the trees of α.
        Node node = none;
    };
    struct Waiting {
        Item item;
        std::uint32_t next = none;
    };
    /// Completing a call with the tree t completes `top` with the tree before · t · after.
    struct Shortcut {
        CallId top = none;
        Node before = none;
        Node after = none;
    };
    struct Call {
        std::uint32_t first_waiting = none;
        /// The last list in which it was completed, and its trees there.
        std::uint32_t completed_in = none;
        Node node = none;
        Shortcut shortcut{};
    };

    Node root() const {
        if (position_ == 0) {
            return rules_.empty_node[rules_.start];
        }
        return calls_[root_call_].completed_in == list_ ? calls_[root_call_].node : none;
    }

    /// Marks the terminal, and the variables that can begin with it.
    void look_ahead(Terminal terminal) {
        ++list_;
        if (terminal >= rules_.terminal_count) {
            return;
        }
        marked_.assign(1, Symbol::terminal(terminal).code());
        may_come_in_[marked_.front()] = list_;
        for (std::size_t at = 0; at < marked_.size(); ++at) {
            budget_.spend();
            for (const Graph::Edge& edge : rules_.begins.edges_from(marked_[at])) {
                if (std::exchange(may_come_in_[edge.to], list_) != list_) {
                    marked_.push_back(edge.to);
                }
            }
        }
    }

    bool may_come(Symbol symbol) const { return may_come_in_[symbol.code()] == list_; }

    bool is_worth_keeping(Dot dot) const {
        const DottedRules::Position& at = rules_.positions[dot];
        return at.at_end || at.next_is_nullable || may_come(at.next);
    }

    void build_list() {
        const std::size_t bytes_before = bytes();
        first_new_call_ = size32(calls_);
        scanned_.clear();
        advanced_.clear();
        advanced_index_ = {};
        if (position_ == 0) {
            root_call_ = predict(rules_.start);
        }
        agenda_.insert(agenda_.end(), kernel_.begin(), kernel_.end());
        while (!agenda_.empty() || !completed_.empty()) {
            budget_.spend();
            if (agenda_.empty()) {
                const CallId call = completed_.back();
                completed_.pop_back();
                resume(call);
            } else {
                const Item item = agenda_.back();
                agenda_.pop_back();
                process(item);
            }
        }
        memory_.allocate(bytes() - bytes_before);
    }

    std::size_t bytes() const {
        return forest_.bytes() + calls_.capacity() * sizeof(Call) + waiting_.capacity() * sizeof(Waiting);
    }

    void process(const Item& item) {
        const DottedRules::Position& at = rules_.positions[item.dot];
        if (at.at_end) {
            complete(item.call, item.node, none);
            return;
        }
        if (may_come(at.next) && at.next.is_terminal()) {
            scanned_.push_back({item.dot + 1, item.call, item.node});
        } else if (may_come(at.next)) {
            const CallId call = predict(at.next.index());
            waiting_.push_back({item, calls_[call].first_waiting});
            calls_[call].first_waiting = size32(waiting_) - 1;
        }
        if (at.next_is_nullable) {
            advance(item, rules_.empty_node[at.next.index()]);
        }
    }

    CallId predict(Variable variable) {
        CallId& call = call_of_[variable];
        if (call == none || call < first_new_call_) {
            call = size32(calls_);
            calls_.emplace_back();
            budget_.spend(rules_.beginnings[variable].size() / 8);
            for (const DottedRules::Beginning& beginning : rules_.beginnings[variable]) {
                if (is_worth_keeping(beginning.dot)) {
                    agenda_.push_back({beginning.dot, call, Forest::leaf(beginning.rule)});
                }
            }
        }
        return call;
    }

    /// Moves the dot over a variable whose trees are `child`.
    void advance(const Item& item, Node child) {
        const Dot dot = item.dot + 1;
        if (!is_worth_keeping(dot)) {
            return;
        }
        if (rules_.positions[dot].at_end) {
            complete(item.call, item.node, child);
            return;
        }
        const std::uint32_t index =
            advanced_index_.find_or_add(hash_mix(dot, item.call), size32(advanced_), [&](std::uint32_t known) {
                return advanced_[known].dot == dot && advanced_[known].call == item.call;
            });
        if (index == advanced_.size()) {
            advanced_.push_back({dot, item.call, forest_.add_node(item.node, child)});
            agenda_.push_back(advanced_.back());
        } else if (keep_ == EarleyParser::Keep::all_trees) {
            forest_.add_alternative(advanced_[index].node, item.node, child);
        }
    }

    void complete(CallId id, Node left, Node right) {
        if (id >= first_new_call_) {
            return; // a tree of ε, which the waiting items have stepped over already
        }
        Call& call = calls_[id];
        if (call.completed_in != list_) {
            call.completed_in = list_;
            call.node = forest_.add_node(left, right);
            completed_.push_back(id);
        } else if (keep_ == EarleyParser::Keep::all_trees) {
            forest_.add_alternative(call.node, left, right);
        }
    }

    /// Hands a completed call's trees to the items that wait for it.
    void resume(CallId call) {
        const Node node = calls_[call].node;
        if (is_chain_link(call)) {
            const Shortcut shortcut = shortcut_from(call);
            complete(shortcut.top, shortcut.before, forest_.join(node, shortcut.after));
            return;
        }
        for (std::uint32_t at = calls_[call].first_waiting; at != none; at = waiting_[at].next) {
            budget_.spend();
            advance(waiting_[at].item, node);
        }
    }

    bool is_chain_link(CallId call) const {
        if (call == root_call_) {
            return false;
        }
        const Waiting& first = waiting_[calls_[call].first_waiting];
        return first.next == none && rules_.positions[first.item.dot + 1].rest_is_void;
    }

    const Item& only_waiting(CallId call) const { return waiting_[calls_[call].first_waiting].item; }

    // A chain ends, because the item that made a call belongs to an older call.
    Shortcut shortcut_from(CallId bottom) {
        CallId call = bottom;
        for (; calls_[call].shortcut.top == none && is_chain_link(call); call = only_waiting(call).call) {
            chain_.push_back(call);
        }
        Shortcut shortcut = calls_[call].shortcut.top == none ? Shortcut{.top = call} : calls_[call].shortcut;
        for (; !chain_.empty(); chain_.pop_back()) {
            budget_.spend();
            const Item& item = only_waiting(chain_.back());
            Node rest = none;
            for (Dot dot = item.dot + 1; !rules_.positions[dot].at_end; ++dot) {
                rest = forest_.join(rest, rules_.empty_node[rules_.positions[dot].next.index()]);
            }
            shortcut = {shortcut.top, forest_.join(shortcut.before, item.node), forest_.join(rest, shortcut.after)};
            calls_[chain_.back()].shortcut = shortcut;
        }
        return shortcut;
    }

    const DottedRules& rules_;
    EarleyParser::Keep keep_;
    Budget& budget_;
    MemoryMeter memory_;
    Forest forest_;
    std::vector<Call> calls_;
    std::vector<Waiting> waiting_;
    CallId root_call_ = none;

    // The list being built. Each gets a new number, so that marks never need clearing.
    std::uint32_t position_ = 0;
    std::uint32_t list_ = 0;
    CallId first_new_call_ = 0;
    std::vector<CallId> call_of_;            // the latest, by variable
    std::vector<std::uint32_t> may_come_in_; // a list's number, by code of symbol
    std::vector<std::uint32_t> marked_;
    std::vector<Item> kernel_;  // scanned into this list
    std::vector<Item> scanned_; // scanned into the next
    std::vector<Item> agenda_;
    std::vector<Item> advanced_; // only items with a variable before the dot can be found twice
    IndexTable advanced_index_;
    std::vector<CallId> completed_;
    std::vector<CallId> chain_;
};

} // namespace

bool EarleyParser::accepts(const Word& word, Budget& budget) const {
    return EarleyChart(rules_, Keep::one_tree, budget).read(word);
}

Parse EarleyParser::parse(const Word& word, Budget& budget, Keep keep) const {
    EarleyChart chart(rules_, keep, budget);
    if (chart.read(word)) {
        return {chart.take_forest(), std::nullopt};
    }
    return {Forest(), chart.explain_rejection()};
}

} // namespace cfg
