#pragma once

#include "grammar_core/transform/alternatives.hpp"
#include "grammar_core/transform/fresh_names.hpp"
#include "grammar_core/transform/transformations.hpp"

#include <optional>

namespace cfg {

/// A grammar under transformation. Variables keep their numbers; one that is removed just has no rules.
class Draft {
public:
    /// The source, the reserved names and the budget must outlive the draft.
    Draft(const Grammar& source, const TransformOptions& options, Budget& budget);

    Variable start() const { return start_; }
    Indices variables() const { return indices(rules_); }
    Indices terminals() const { return source_.terminals(); }
    const std::string& name(Variable variable) const { return names_[variable]; }
    /// Valid until a variable is added or these rules are replaced.
    const Alternatives& rules(Variable head) const { return rules_[head]; }
    std::size_t size() const { return size_; }
    /// Whether the variable stays even if nothing uses it: the start, or one that the author left unreachable.
    bool is_root(Variable variable) const { return variable == start_ || left_unreachable_[variable]; }
    bool is_used(Variable variable) const;
    /// The variables that have rules, in the order in which they are written.
    std::vector<Variable> written_order() const;

    /// An empty list, bound by this draft's limits.
    Alternatives new_list() const { return {max_size_, budget_}; }
    Budget& budget() const { return budget_; }
    /// Throws if a grammar of this size is too large.
    void check_size(std::size_t size) const;

    void set_rules(Variable head, Alternatives rules);
    void set_rule(Variable head, BodyView body);
    void clear(Variable head) { set_rules(head, new_list()); }
    void set_start(Variable start) { start_ = start; }
    /// Keeps the bodies that pass a test.
    template <typename Test> void filter(Variable head, const Test& passes) {
        Alternatives kept = new_list();
        for (const BodyView body : rules(head)) {
            if (passes(body)) {
                kept.add(body);
            }
        }
        set_rules(head, std::move(kept));
    }

    /// From now on "start → ε" is no rule of the draft, but is written in every grammar made from it.
    /// Once ε-rules are eliminated, no other word needs that rule, so algorithms may ignore it.
    void set_empty_word_aside();

    // Fresh variables: A', Z1 (A1 without a letter), A_B and X_a.
    Variable add_primed(Variable origin);
    Variable add_numbered(Variable origin, std::string_view letter = {});
    Variable add_pair(Variable origin, Variable second);
    Variable add_for_terminal(Terminal terminal);

    /// The same numbering, for analyses. The empty word that was set aside is not in it.
    Grammar frozen() const;
    /// The variables without rules, and those whose every rule needs one of these.
    std::vector<bool> ruleless() const;
    /// Numbered for the reader. The `hidden` variables and the rules that use them are left out.
    Grammar written(const std::vector<bool>& hidden) const;
    Grammar written() const { return written(std::vector<bool>(rules_.size(), false)); }

private:
    FreshNames& fresh_names();
    Variable add_variable(std::string name, Variable ancestor);
    const std::string& family_name(Variable variable) const;
    std::vector<Variable> all_in_order() const;
    std::vector<BodyView> written_bodies(Variable head, const std::vector<bool>& hidden) const;

    const Grammar& source_;
    const NameTable* reserved_names_;
    std::size_t max_size_;
    Budget& budget_;

    Variable start_;
    std::vector<std::string> names_;
    std::vector<Alternatives> rules_;
    /// The author's variable that each one comes from, or `none`.
    std::vector<Variable> ancestor_;
    std::vector<bool> left_unreachable_;
    std::size_t size_ = 0;
    /// The rank of ε among the start's alternatives, once it is set aside.
    std::optional<std::size_t> empty_word_rank_;
    std::optional<FreshNames> fresh_names_;
};

/// Whether the body holds one of the marked variables.
inline bool uses_any(BodyView body, const std::vector<bool>& marked) {
    return std::any_of(body.begin(), body.end(),
                       [&](Symbol symbol) { return symbol.is_variable() && marked[symbol.index()]; });
}

} // namespace cfg
