// Two trees of one word are two runs of the parser that agree up to a conflict and both accept.
// Follow them together, knowing only their top states: a reduction may then return to any state
// that its rule can lead to. That allows every real pair of runs and some others, in a finite
// graph. If no path there leads from a conflict to acceptance, the grammar is unambiguous.
//
// What makes the test sharp is that a subtree which both runs build over the same letters is
// shifted as one variable, and its context is not forgotten. So the runs reduce together only by a
// rule that reaches back beyond the symbols that they have shifted together.
//
// Putting shortest trees in place of those shared subtrees gives a word that is no longer, and runs
// that still differ at the first conflict. Hence only the rules of shortest trees, and those reduced
// on some path to acceptance, are needed for a shortest ambiguous word. One case needs care: a
// variable shifted by a run that waited for the other must not become ε, so it may not be nullable.
#include "grammar_core/decide/ambiguity/noncanonical.hpp"

#include "grammar_core/analysis/lr/visited.hpp"
#include "grammar_core/analysis/shortest.hpp"

namespace cfg {
namespace {

class RunPairGraph {
public:
    RunPairGraph(const LalrParser& parser, Budget& budget)
        : budget_(budget), parser_(parser), automaton_(parser_.automaton), returns_(automaton_.states().size()),
          deepest_dot_(automaton_.states().size(), 0), pairs_(budget) {
        for (const LrState state : automaton_.states()) {
            budget.spend(automaton_.kernel(state).size() + automaton_.shifts(state).size());
            budget.allocate(terminal_set_bytes(automaton_.grammar()));
            shifted_.push_back(shifted_terminals(automaton_, state));
            returns_[state].resize(automaton_.reductions(state).size());
            for (const LrItem item : automaton_.kernel(state)) {
                deepest_dot_[state] = std::max(deepest_dot_[state], item.dot);
            }
        }
        for_each_goto(automaton_, budget, [&](LrState, LrTransition step, const std::vector<LrLookback>& lookbacks) {
            for (const LrLookback lookback : lookbacks) {
                std::vector<LrState>& targets = returns_[lookback.state][lookback.reduction];
                const auto place = std::lower_bound(targets.begin(), targets.end(), step.target);
                if (place == targets.end() || *place != step.target) {
                    budget.allocate(2 * sizeof(LrState));
                    targets.insert(place, step.target);
                }
            }
        });
    }

    /// The rules reduced on the paths from a conflict to acceptance, or nothing if there is no such path.
    std::optional<std::vector<bool>> rules_on_paths() {
        for (const LrConflict& conflict : parser_.table.conflicts()) {
            number_of({conflict.state, conflict.state, first_conflict});
        }
        for (current_ = 0; current_ < pairs_.size(); ++current_) {
            follow_moves(pairs_[current_]);
        }
        return accepting_.empty() ? std::nullopt : std::optional(walk_back());
    }

private:
    /// In place of a count of symbols: the second run has chosen to shift, and waits for the first.
    static constexpr std::uint32_t waiting = none;
    /// Likewise: the runs have agreed so far, and now must not.
    static constexpr std::uint32_t first_conflict = none - 1;

    struct Pair {
        LrState first = 0;
        LrState second = 0;
        /// How many symbols the runs have shifted together since either last reduced.
        std::uint32_t shared = 0;
        /// 1 if the first of those symbols ended a wait.
        std::uint32_t after_wait = 0;
        friend bool operator==(Pair, Pair) = default;
    };
    struct Move {
        std::uint32_t from = 0;
        std::array<RuleId, 2> reduced{};
        std::uint32_t previous_move_in = none;
    };

    void follow_moves(Pair pair) {
        budget_.spend(4);
        reduce_alone(pair.first, pair.second);
        if (pair.shared != waiting) {
            reduce_alone(pair.second, pair.first);
            reduce_both(pair);
        }
        if (pair.shared != first_conflict) {
            shift_both(pair, automaton_.shifts(pair.first), automaton_.shifts(pair.second));
            shift_both(pair, automaton_.gotos(pair.first), automaton_.gotos(pair.second));
            if (pair.first == pair.second && shifted_[pair.first].contains(end_of_input)) {
                accepting_.push_back(current_);
            }
        }
    }

    void reduce_alone(LrState reducing, LrState shifting) {
        for (const std::uint32_t index : indices(returns_[reducing])) {
            if (overlap(parser_.table.lookaheads(reducing)[index], shifted_[shifting])) {
                for (const LrState target : returns_[reducing][index]) {
                    move_to({target, shifting, waiting}, {automaton_.reductions(reducing)[index], none});
                }
            }
        }
    }

    void reduce_both(Pair pair) {
        for (const std::uint32_t i : indices(returns_[pair.first])) {
            for (const std::uint32_t j : indices(returns_[pair.second])) {
                const std::array rules{automaton_.reductions(pair.first)[i], automaton_.reductions(pair.second)[j]};
                if (!overlap(parser_.table.lookaheads(pair.first)[i], parser_.table.lookaheads(pair.second)[j]) ||
                    (rules[0] == rules[1] && is_shifted_instead(rules[0], pair))) {
                    continue;
                }
                for (const LrState first : returns_[pair.first][i]) {
                    for (const LrState second : returns_[pair.second][j]) {
                        move_to({first, second, 0}, rules);
                    }
                }
            }
        }
    }

    bool is_shifted_instead(RuleId rule, Pair pair) const {
        const std::size_t length = automaton_.body(rule).size();
        if (pair.after_wait != 0 && length == pair.shared && rule != accept_rule) {
            return !parser_.sets.nullable().contains(automaton_.grammar().head(rule));
        }
        return length <= pair.shared;
    }

    void shift_both(Pair pair, const std::vector<LrTransition>& firsts, const std::vector<LrTransition>& seconds) {
        budget_.spend((firsts.size() + seconds.size()) / 2);
        auto second = seconds.begin();
        for (const LrTransition first : firsts) {
            second =
                std::find_if(second, seconds.end(), [&](LrTransition step) { return !(step.symbol < first.symbol); });
            if (second == seconds.end() || second->symbol != first.symbol ||
                (pair.shared == waiting && parser_.sets.nullable().contains(first.symbol))) {
                continue;
            }
            // Counts beyond the reach of every rule in progress are all alike.
            const std::uint32_t reach = 1 + std::min(deepest_dot_[first.target], deepest_dot_[second->target]);
            const std::uint32_t shared = pair.shared == waiting ? 1 : std::min(pair.shared + 1, reach);
            const bool after_wait = pair.shared == waiting || (pair.after_wait != 0 && shared < reach);
            move_to({first.target, second->target, shared, after_wait ? 1U : 0U}, {none, none});
        }
    }

    bool overlap(const TerminalSet& a, const TerminalSet& b) {
        budget_.spend(4);
        return !a.intersection(b).empty();
    }

    void move_to(Pair pair, std::array<RuleId, 2> reduced) {
        if (pair.shared != waiting && pair.second < pair.first) {
            std::swap(pair.first, pair.second);
        }
        budget_.allocate(sizeof(Move));
        moves_.push_back({current_, reduced, std::exchange(last_move_in_[number_of(pair)], size32(moves_))});
    }

    std::uint32_t number_of(Pair pair) {
        const std::uint32_t number = pairs_.add(pair).number;
        last_move_in_.resize(pairs_.size(), none);
        return number;
    }

    std::vector<bool> walk_back() {
        std::vector<bool> rules(automaton_.grammar().rules().size());
        std::vector<bool> seen(pairs_.size());
        for (std::vector<std::uint32_t> pending = accepting_; !pending.empty();) {
            std::uint32_t move = last_move_in_[pending.back()];
            pending.pop_back();
            for (; move != none; move = moves_[move].previous_move_in) {
                budget_.spend(2);
                for (const RuleId rule : moves_[move].reduced) {
                    if (rule != none) {
                        rules[rule] = true;
                    }
                }
                if (!seen[moves_[move].from]) {
                    seen[moves_[move].from] = true;
                    pending.push_back(moves_[move].from);
                }
            }
        }
        return rules;
    }

    Budget& budget_;
    const LalrParser& parser_;
    const LrAutomaton& automaton_;
    std::vector<TerminalSet> shifted_;
    std::vector<std::vector<std::vector<LrState>>> returns_; // for each state and reduction; none for accepting
    std::vector<std::uint32_t> deepest_dot_;
    Visited<Pair> pairs_;
    std::deque<std::uint32_t> last_move_in_; // for each pair
    std::deque<Move> moves_;
    std::vector<std::uint32_t> accepting_;
    std::uint32_t current_ = 0;
};

} // namespace

std::optional<std::vector<bool>> suspect_rules(const LalrParser& parser, Budget& budget) {
    const Grammar& grammar = parser.automaton.grammar();
    std::optional<std::vector<bool>> rules = RunPairGraph(parser, budget).rules_on_paths();
    if (rules) {
        const ShortestWords shortest(grammar);
        for (const RuleId rule : grammar.rules()) {
            if (shortest.length(grammar.body(rule)) == shortest.length(Symbol::variable(grammar.head(rule)))) {
                (*rules)[rule] = true;
            }
        }
    }
    return rules;
}

} // namespace cfg
