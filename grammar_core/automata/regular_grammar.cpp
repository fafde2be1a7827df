// Nederhof's construction. To spell a node's words between two states, give a state to each node of
// its group. With recursion on the right, that state is "before the node's words", and all of them
// end at the same place. With recursion on the left it is "after them", and all start at the same place.
#include "grammar_core/automata/regular_grammar.hpp"

#include "grammar_core/automata/parikh.hpp"
#include "grammar_core/parsing/binary_grammar.hpp"

#include <algorithm>

namespace cfg {
namespace {

class RegularUnfolder {
public:
    RegularUnfolder(const Grammar& grammar, Budget& budget)
        : grammar_(grammar, grammar.start(), budget), groups_(grammar_.graph()), builder_(budget), budget_(budget),
          recurs_left_(groups_.all().size(), false), recurs_right_(recurs_left_) {
        for (const std::uint32_t node : indices(grammar_.nodes())) {
            const std::uint32_t group = groups_.of(node);
            for (const auto [left, right] : grammar_.nodes()[node].pairs) {
                recurs_left_[group] = recurs_left_[group] || groups_.of(left) == group;
                recurs_right_[group] = recurs_right_[group] || groups_.of(right) == group;
                is_self_embedding_ = is_self_embedding_ || (recurs_left_[group] && recurs_right_[group]);
            }
        }
    }

    bool is_self_embedding() const { return is_self_embedding_; }
    bool has_one_terminal() const {
        return std::count_if(grammar_.nodes().begin(), grammar_.nodes().end(),
                             [](const BinaryGrammar::Node& node) { return node.terminal != none; }) == 1;
    }

    Nfa run() {
        const State initial = builder_.add_state();
        const State accepting = builder_.add_state();
        if (grammar_.shortest() == 0) {
            builder_.add_epsilon(initial, accepting);
        }
        link(initial, grammar_.root(), accepting);
        while (!pending_.empty()) {
            const Copy copy = pending_.back();
            pending_.pop_back();
            unfold(copy);
        }
        return builder_.build(initial, accepting);
    }

private:
    /// A node of a group whose words all start, or all end, at the state `anchor`.
    struct Copy {
        std::uint32_t node = 0;
        State anchor = 0;
        State state = 0;
    };

    /// Copies with the same anchor are shared, which closes the loops and keeps the automaton small.
    State state_of(std::uint32_t node, State anchor) {
        const std::uint32_t index = known_.find_or_add(hash_mix(node, anchor), size32(copies_), [&](std::uint32_t at) {
            return copies_[at].node == node && copies_[at].anchor == anchor;
        });
        if (index == copies_.size()) {
            budget_.allocate(4 * sizeof(Copy));
            copies_.push_back({node, anchor, builder_.add_state()});
            pending_.push_back(copies_.back());
        }
        return copies_[index].state;
    }

    void link(State from, std::uint32_t node, State to) {
        if (const Terminal terminal = grammar_.nodes()[node].terminal; terminal != none) {
            builder_.add(from, Symbol::terminal(terminal), to);
        } else if (recurs_left_[groups_.of(node)]) {
            builder_.add_epsilon(state_of(node, from), to);
        } else {
            builder_.add_epsilon(from, state_of(node, to));
        }
    }

    void unfold(const Copy& copy) {
        const std::uint32_t group = groups_.of(copy.node);
        const State from = recurs_left_[group] ? copy.anchor : copy.state;
        const State to = recurs_left_[group] ? copy.state : copy.anchor;
        for (const std::uint32_t unit : grammar_.nodes()[copy.node].units) {
            link(from, unit, to);
        }
        for (const auto [left, right] : grammar_.nodes()[copy.node].pairs) {
            const State middle = builder_.add_state();
            link(from, left, middle);
            link(middle, right, to);
        }
    }

    BinaryGrammar grammar_;
    Components groups_;
    NfaBuilder builder_;
    Budget& budget_;
    std::vector<bool> recurs_left_;
    std::vector<bool> recurs_right_;
    bool is_self_embedding_ = false;
    std::vector<Copy> copies_;
    IndexTable known_;
    std::vector<Copy> pending_;
};

} // namespace

std::optional<Nfa> automaton_of_grammar(const Grammar& grammar, Budget& budget) {
    RegularUnfolder unfolder(grammar, budget);
    if (!unfolder.is_self_embedding()) {
        return unfolder.run();
    }
    if (unfolder.has_one_terminal()) {
        return parikh_automaton(parikh_image(grammar, budget), budget);
    }
    return std::nullopt;
}

} // namespace cfg
