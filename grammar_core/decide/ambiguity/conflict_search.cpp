// Two parsers start in a state with a conflict and take different actions. From then on they shift
// the same symbols, and each reduces as it likes. If their stacks become equal, they can finish
// alike, and their runs are two trees of one word.
//
// The symbols before the conflict are chosen only when a reduction needs them, and a variable is
// shifted whole. A few moves can therefore stand for a long word. The cheapest pair goes first.
//
// Any two runs on one word are among the sequences of moves, and end with equal stacks. So if all
// pairs get stuck, and no move was left out, the grammar is unambiguous.
#include "grammar_core/decide/ambiguity/conflict_search.hpp"

#include "grammar_core/decide/ambiguity/parser_run.hpp"
#include "grammar_core/decide/ambiguity/stack_moves.hpp"

#include <bit>
#include <deque>
#include <queue>

namespace cfg {
namespace {

class ConflictSearch {
public:
    ConflictSearch(const LalrParser& parser, Budget& budget)
        : budget_(budget), table_(parser.table), automaton_(parser.automaton), sets_(automaton_.grammar()),
          shortest_(automaton_.grammar()), predecessors_(lr_predecessors(automaton_, budget)), stacks_(budget),
          pairs_(budget) {
        for (const LrState state : automaton_.states()) {
            budget.spend(4 + automaton_.shifts(state).size());
            budget.allocate(terminal_set_bytes(automaton_.grammar()));
            expected_.push_back(shifted_terminals(automaton_, state));
            for (const TerminalSet& lookaheads : table_.lookaheads(state)) {
                expected_.back().insert_all(lookaheads);
            }
        }
        for (const LrConflict& conflict : table_.conflicts()) {
            for (const std::uint32_t index : indices(automaton_.reductions(conflict.state))) {
                const RuleId rule = automaton_.reductions(conflict.state)[index];
                TerminalSet lookaheads = conflict.lookaheads.intersection(table_.lookaheads(conflict.state)[index]);
                if (rule != accept_rule && !lookaheads.empty()) {
                    origins_.push_back({rule, std::move(lookaheads)});
                    const std::uint32_t stack = stacks_.push(none, conflict.state);
                    add({{stack, stack}, size32(origins_) - 1}, {});
                }
            }
        }
    }

    bool run(const OnAmbiguity& on_ambiguity) {
        while (!queue_.empty()) {
            budget_.spend(16);
            const std::uint32_t index = queue_.top().second;
            queue_.pop();
            Origin& origin = origins_[pairs_[index].origin];
            if (origin.explained) {
                continue;
            }
            if (const std::optional<TreePair> trees = expand(index)) {
                origin.explained = true;
                if (!on_ambiguity(*trees)) {
                    return false;
                }
            }
        }
        return all_get_stuck_;
    }

private:
    /// A conflict, in which the first parser reduces by this rule and the second does not.
    struct Origin {
        RuleId rule = 0;
        TerminalSet lookaheads{};
        bool explained = false;
    };
    struct Pair {
        /// They start with the same state.
        std::array<std::uint32_t, 2> stacks{};
        std::uint32_t origin = 0;
        std::uint16_t has_shifted = 0;
        /// The last move put a state under the stacks.
        std::uint16_t was_deepened = 0;
        friend bool operator==(const Pair&, const Pair&) = default;
    };
    using Moves = std::array<StackMoves, 2>;
    /// For each parser, an entry of its StackMoves.
    using Choice = std::array<std::uint32_t, 2>;
    /// How a pair was reached.
    struct History {
        std::uint32_t cost = 0;
        std::uint32_t parent = none;
        /// If the last move was a shift: the reductions before it.
        Choice choice{};
    };

    Moves moves_of(const Pair& pair) const {
        const Origin& origin = origins_[pair.origin];
        const StackTop first = stacks_.states(pair.stacks[0]);
        const StackTop second = stacks_.states(pair.stacks[1]);
        budget_.spend(first.size() + second.size());
        const bool at_conflict = pair.has_shifted == 0;
        const TerminalSet lookaheads =
            at_conflict ? origin.lookaheads : expected_[first.back()].intersection(expected_[second.back()]);
        const RuleId rule = at_conflict ? origin.rule : none;
        return {stack_moves(table_, first, lookaheads, {rule, at_conflict}, budget_),
                stack_moves(table_, second, lookaheads, {rule, false}, budget_)};
    }

    // A choice that leaves a newly added bottom state covered was already open to the parent.
    static bool is_new_choice(const Pair& pair, const Moves& moves, Choice choice) {
        return (pair.has_shifted != 0 || choice[0] != 0) &&
               (pair.was_deepened == 0 || moves[0].reduced[choice[0]].used_bottom ||
                moves[1].reduced[choice[1]].used_bottom);
    }

    std::optional<TreePair> expand(std::uint32_t index) {
        const Moves moves = moves_of(pairs_[index]);
        all_get_stuck_ = all_get_stuck_ && !moves[0].was_cut_short && !moves[1].was_cut_short;
        for (const std::uint32_t i : indices(moves[0].reduced)) {
            budget_.spend(moves[1].reduced.size());
            for (const std::uint32_t j : indices(moves[1].reduced)) {
                if (moves[0].reduced[i].stack == moves[1].reduced[j].stack &&
                    is_new_choice(pairs_[index], moves, {i, j})) {
                    all_get_stuck_ = false;
                    // A shortest tree, put for a variable, can happen to undo the difference.
                    if (TreePair trees{tree_of(index, {i, j}, 0), tree_of(index, {i, j}, 1)}; trees[0] != trees[1]) {
                        return trees;
                    }
                }
            }
        }
        shift_together(index, moves);
        if (moves[0].needs_more_stack || moves[1].needs_more_stack) {
            deepen(index, moves[0].reduced[0].stack, moves[1].reduced[0].stack);
        }
        return std::nullopt;
    }

    void shift_together(std::uint32_t index, const Moves& moves) {
        const std::vector<ShiftAfter> seconds = shifts_after(automaton_, sets_, moves[1], budget_);
        for (const ShiftAfter& first : shifts_after(automaton_, sets_, moves[0], budget_)) {
            auto second = std::partition_point(seconds.begin(), seconds.end(), [&](const ShiftAfter& shift) {
                return shift.step.symbol < first.step.symbol;
            });
            for (; second != seconds.end() && second->step.symbol == first.step.symbol; ++second) {
                const Choice choice{first.entry, second->entry};
                budget_.spend();
                if (!is_new_choice(pairs_[index], moves, choice)) {
                    continue;
                }
                const StackTop& one = moves[0].reduced[choice[0]].stack;
                const StackTop& other = moves[1].reduced[choice[1]].stack;
                add({{stacks_.push(stacks_.push(none, one), first.step.target),
                      stacks_.push(stacks_.push(none, other), second->step.target)},
                     pairs_[index].origin,
                     1,
                     0},
                    {histories_[index].cost + shift_cost(first.step.target, second->step.target), index, choice});
            }
        }
    }

    // Parsers that begin the same rules will mostly build a variable that they could shift at once.
    std::uint32_t shift_cost(LrState first, LrState second) const {
        const std::vector<LrItem>& kernel = automaton_.kernel(first);
        const bool begin_alike =
            first == second && std::all_of(kernel.begin(), kernel.end(), [](LrItem item) { return item.dot == 1; });
        return begin_alike ? 8 : 1;
    }

    // Most states that can lie below are as good as one another, so the later ones cost more.
    void deepen(std::uint32_t index, const StackTop& first, const StackTop& second) {
        const std::vector<LrState>& below = predecessors_[first.front()];
        for (const std::uint32_t rank : indices(below)) {
            const std::uint32_t bottom = stacks_.push(none, below[rank]);
            add({{stacks_.push(bottom, first), stacks_.push(bottom, second)},
                 pairs_[index].origin,
                 pairs_[index].has_shifted,
                 1},
                {histories_[index].cost + 1 + 3 * static_cast<std::uint32_t>(std::bit_width(rank)), index});
        }
    }

    void add(const Pair& pair, const History& history) {
        if (const Visited<Pair>::Added added = pairs_.add(pair); added.is_new) {
            budget_.allocate(2 * sizeof(History));
            histories_.push_back(history);
            queue_.emplace(history.cost, added.number);
        }
    }

    /// Replays one parser's moves up to a pair, and then those of a last choice.
    Tree tree_of(std::uint32_t index, Choice last, std::size_t side) const {
        const auto stack_of = [&](std::uint32_t pair) { return stacks_.states(pairs_[pair].stacks[side]); };
        ParserRun run(automaton_, shortest_, budget_);
        run.shift(automaton_.prefix(stack_of(index).front()));
        std::vector<std::uint32_t> shifted;
        for (std::uint32_t at = index; histories_[at].parent != none; at = histories_[at].parent) {
            if (pairs_[at].was_deepened != 0) {
                run.shift(Body{automaton_.last_symbol(stack_of(at)[1])});
            } else {
                shifted.push_back(at);
            }
        }
        const auto reduce = [&](std::uint32_t from, Choice choice) {
            for (const RuleId rule : moves_of(pairs_[from])[side].rules_to(choice[side])) {
                run.reduce(rule);
            }
        };
        std::reverse(shifted.begin(), shifted.end());
        for (const std::uint32_t at : shifted) {
            reduce(histories_[at].parent, histories_[at].choice);
            run.shift(Body{automaton_.last_symbol(stack_of(at).back())});
        }
        reduce(index, last);
        return std::move(run).finish();
    }

    using CostAndPair = std::pair<std::uint32_t, std::uint32_t>;

    Budget& budget_;
    const LrTable& table_;
    const LrAutomaton& automaton_;
    FirstFollow sets_;
    ShortestWords shortest_;
    std::vector<std::vector<LrState>> predecessors_;
    std::vector<TerminalSet> expected_; // for each state, the lookaheads on which it has an action
    std::vector<Origin> origins_;
    StackStore stacks_;
    Visited<Pair> pairs_;
    std::deque<History> histories_; // for each pair
    std::priority_queue<CostAndPair, std::deque<CostAndPair>, std::greater<>> queue_;
    bool all_get_stuck_ = true;
};

} // namespace

bool search_from_conflicts(const LalrParser& parser, Budget& budget, const OnAmbiguity& on_ambiguity) {
    return ConflictSearch(parser, budget).run(on_ambiguity);
}

} // namespace cfg
