// The left-corner transform (Rosenkrantz and Lewis; within groups of variables, Moore).
//
// The leftmost branch of a tree of A goes down through variables of A's group to a rule B → β that
// starts otherwise. The new rules read that branch upwards. A_B derives what completes an A once
// a B has been read:
//
//     A   → β A_B    for each B → β that does not start in the group
//     A_B → γ A_D    for each D → Bγ
//     A_A → ε
//
// Old and new trees correspond one to one, and each A costs one copy of its group's rules.
// Without ε, a rule that ends with A_A has a variant without it instead.
#include "grammar_core/transform/operations.hpp"

namespace cfg {
namespace {

class LeftCornerTransform {
public:
    LeftCornerTransform(Solution& draft, const std::vector<std::uint32_t>& group_of, Tail tail)
        : draft_(draft), old_(draft.frozen()), group_of_(group_of), tail_(tail), rank_(old_.variables().size(), none) {}

    void run() {
        const std::vector<Variable> goals = find_goals();
        // Knowing the size beforehand makes a refusal quick.
        std::size_t size = 0;
        for (const Variable goal : goals) {
            size += find_corners(goal);
            draft_.check_size(size);
        }
        for (const Variable variable : old_.variables()) {
            if (group_of_[variable] != none) {
                draft_.clear(variable);
            }
        }
        for (const Variable goal : goals) {
            find_corners(goal);
            rewrite(goal);
        }
        draft_.record(StepKind::left_corner, {goals});
    }

private:
    /// The variable of the head's group that starts the rule, or `none`.
    Variable corner_of(RuleId rule) const {
        const Variable first = leading_variable(old_.body(rule));
        return first != none && group_of_[first] == group_of_[old_.head(rule)] ? first : none;
    }

    /// A variable that only ever starts rules of its group is not needed any more.
    std::vector<Variable> find_goals() const {
        std::vector<bool> is_needed(old_.variables().size(), false);
        for (const RuleId rule : old_.rules()) {
            for (const Symbol symbol : old_.body(rule).subspan(corner_of(rule) == none ? 0 : 1)) {
                if (symbol.is_variable()) {
                    is_needed[symbol.index()] = true;
                }
            }
        }
        std::vector<Variable> goals = draft_.written_order();
        std::erase_if(goals, [&](Variable variable) {
            return group_of_[variable] == none || !(is_needed[variable] || draft_.is_root(variable));
        });
        return goals;
    }

    /// Lists the variables on the leftmost branches of the goal, itself first. Returns the size of their rules.
    std::size_t find_corners(Variable goal) {
        for (const Variable corner : corners_) {
            rank_[corner] = none;
        }
        corners_ = {goal};
        rank_[goal] = 0;
        goal_is_recursive_ = false;
        std::size_t size = 0;
        for (std::size_t next = 0; next < corners_.size(); ++next) {
            for (const RuleId rule : old_.rules_of(corners_[next])) {
                size += 1 + old_.body(rule).size();
                const Variable corner = corner_of(rule);
                goal_is_recursive_ = goal_is_recursive_ || corner == goal;
                if (corner != none && rank_[corner] == none) {
                    rank_[corner] = size32(corners_);
                    corners_.push_back(corner);
                }
            }
        }
        draft_.budget().spend(size);
        return size;
    }

    void rewrite(Variable goal) {
        // Entry i is A_B for the i-th corner B.
        std::vector<Variable> rest(corners_.size(), none);
        for (std::size_t rank = goal_is_recursive_ ? 0 : 1; rank < rest.size(); ++rank) {
            rest[rank] = draft_.add_pair(goal, corners_[rank]);
        }
        Alternatives goal_rules = draft_.new_list();
        std::vector<Alternatives> rest_rules(corners_.size(), draft_.new_list());
        for (const Variable head : corners_) {
            for (const RuleId rule : old_.rules_of(head)) {
                const Variable corner = corner_of(rule);
                const BodyView body = old_.body(rule).subspan(corner == none ? 0 : 1);
                add_continued(corner == none ? goal_rules : rest_rules[rank_[corner]], body, rest[rank_[head]],
                              head == goal);
            }
        }
        if (tail_ == Tail::with_epsilon) {
            rest_rules[0].add_empty();
        }
        draft_.set_rules(goal, std::move(goal_rules));
        for (const std::uint32_t rank : indices(rest)) {
            if (rest[rank] != none) {
                draft_.set_rules(rest[rank], std::move(rest_rules[rank]));
            }
        }
    }

    void add_continued(Alternatives& rules, BodyView body, Variable rest, bool completes_goal) const {
        if (rest != none) {
            rules.add(concat(body, Symbol::variable(rest)));
        }
        if (completes_goal && (rest == none || tail_ == Tail::without_epsilon)) {
            rules.add(body);
        }
    }

    Solution& draft_;
    Grammar old_;
    const std::vector<std::uint32_t>& group_of_;
    Tail tail_;
    std::vector<Variable> corners_;
    /// Each variable's place in `corners_`.
    std::vector<std::uint32_t> rank_;
    bool goal_is_recursive_ = false;
};

} // namespace

void transform_left_corners(Solution& draft, const std::vector<std::uint32_t>& group_of, Tail tail) {
    LeftCornerTransform(draft, group_of, tail).run();
}

} // namespace cfg
