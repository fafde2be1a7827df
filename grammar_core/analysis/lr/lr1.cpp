// The LALR(1) table is the canonical one with the rows of equal LR(0) states merged. So every LR(1)
// conflict is an LALR(1) conflict, and one of those is real exactly when a single prefix justifies
// both of its actions. Any prefix justifies a shift. For a reduction by A → α on t, walk back over
// α to a state p: either t is read after A there, or A ends a rule B → βAγ up to a nullable γ, and
// the same question is asked of B, further back by β.
//
// Both reductions are traced at once, so that they walk back over the same states. A position is a
// state and two such questions, so the search is polynomial in the size of the LR(0) automaton.
#include "grammar_core/analysis/lr/lr1.hpp"

#include "grammar_core/analysis/lr/visited.hpp"

namespace cfg {
namespace {

class LookaheadTracer {
public:
    LookaheadTracer(const LrFollow& sets, Budget& budget)
        : sets_(sets), automaton_(sets.automaton()), budget_(budget),
          predecessors_(lr_predecessors(automaton_, budget)), visited_(budget) {}

    std::optional<Lr1Conflict> find_in(LrState state, Terminal lookahead, const LrCell& cell) {
        // Accepting, like shifting, needs no justification.
        const auto question = [&](RuleId rule) { return question_of({rule, size32(automaton_.body(rule))}); };
        for (const std::uint32_t i : indices(cell.reductions)) {
            const RuleId rule = cell.reductions[i];
            if (cell.shift != none) {
                if (std::optional<Body> prefix = trace({state, lookahead, {question(rule), {}}})) {
                    return Lr1Conflict{std::move(*prefix), state, lookahead, {cell.shift, {rule}}};
                }
            }
            for (const RuleId other : std::span(cell.reductions).subspan(i + 1)) {
                if (std::optional<Body> prefix = trace({state, lookahead, {question(rule), question(other)}})) {
                    return Lr1Conflict{std::move(*prefix), state, lookahead, {none, {rule, other}}};
                }
            }
        }
        return std::nullopt;
    }

private:
    /// Can the lookahead follow the variable, read from this many states back? `none` once it is known to.
    struct Question {
        Variable variable = none;
        std::uint32_t distance = 0;
        friend bool operator==(Question, Question) = default;
    };
    struct Position {
        LrState state = 0;
        Terminal lookahead = 0;
        std::array<Question, 2> questions{};

        bool is_due(std::size_t side) const {
            return questions[side].variable != none && questions[side].distance == 0;
        }
        friend bool operator==(const Position&, const Position&) = default;
    };

    Question question_of(LrItem item) const {
        return item.rule == accept_rule ? Question{} : Question{automaton_.grammar().head(item.rule), item.dot};
    }

    // Positions met by earlier traces led nowhere, so they are not tried again.
    std::optional<Body> trace(const Position& start) {
        std::uint32_t next = visited_.size();
        for (add(start, none); next < visited_.size(); ++next) {
            Position position = visited_[next];
            if (position.questions == std::array<Question, 2>{}) {
                return prefix_through(next);
            }
            if (position.is_due(0) || position.is_due(1)) {
                answer(position, position.is_due(0) ? 0 : 1, next);
                continue;
            }
            for (Question& question : position.questions) {
                question.distance -= question.variable == none ? 0 : 1;
            }
            for (const LrState before : predecessors_[position.state]) {
                add({before, position.lookahead, position.questions}, next);
            }
        }
        return std::nullopt;
    }

    void answer(Position position, std::size_t side, std::uint32_t parent) {
        const Symbol variable = Symbol::variable(position.questions[side].variable);
        const LrState after = automaton_.next(position.state, variable);
        if (sets_.read(after).contains(position.lookahead)) {
            position.questions[side] = {};
            add(position, parent);
        } else if (sets_.follow(position.state, variable).contains(position.lookahead)) {
            for (const LrItem item : automaton_.kernel(after)) {
                budget_.spend();
                if (item.rule != accept_rule &&
                    sets_.nullable().contains_all(automaton_.body(item.rule).subspan(item.dot))) {
                    position.questions[side] = question_of({item.rule, item.dot - 1});
                    add(position, parent);
                }
            }
        }
    }

    void add(const Position& position, std::uint32_t parent) {
        if (visited_.add(position).is_new) {
            parents_.push_back(parent);
        }
    }

    Body prefix_through(std::uint32_t visit) const {
        Body prefix = automaton_.prefix(visited_[visit].state);
        for (; parents_[visit] != none; visit = parents_[visit]) {
            const Position& later = visited_[parents_[visit]];
            if (!later.is_due(0) && !later.is_due(1)) {
                prefix.push_back(automaton_.last_symbol(later.state));
            }
        }
        return prefix;
    }

    const LrFollow& sets_;
    const LrAutomaton& automaton_;
    Budget& budget_;
    std::vector<std::vector<LrState>> predecessors_;
    Visited<Position> visited_;
    std::deque<std::uint32_t> parents_;
};

} // namespace

std::optional<Lr1Conflict> find_lr1_conflict(const LrFollow& sets, const LrTable& lalr, Budget& budget) {
    if (lalr.conflicts().empty()) {
        return std::nullopt;
    }
    LookaheadTracer tracer(sets, budget);
    // Conflicts with a shift come first, because they are all real.
    for (const bool with_shift : {true, false}) {
        for (const LrConflict& conflict : lalr.conflicts()) {
            for (const Terminal lookahead : conflict.lookaheads.members()) {
                const LrCell cell = lalr.cell(conflict.state, lookahead);
                budget.spend(4 + cell.reductions.size());
                if ((cell.shift != none) != with_shift) {
                    continue;
                }
                if (std::optional<Lr1Conflict> real = tracer.find_in(conflict.state, lookahead, cell)) {
                    return real;
                }
            }
        }
    }
    return std::nullopt;
}

} // namespace cfg
