#pragma once

#include "grammar_core/model/name_table.hpp"

namespace cfg {

/// A context-free grammar G = (V, Σ, R, S). It is immutable; a GrammarBuilder makes one.
///
/// The rules are a set. Those of one variable are numbered consecutively, in the order in which
/// they were added. A variable may have no rule: it then derives no word.
class Grammar {
public:
    Variable start() const { return start_; }

    Indices variables() const { return indices(variable_names_); }
    Indices terminals() const { return indices(terminal_names_); }
    Indices rules() const { return indices(heads_); }
    Indices rules_of(Variable head) const { return {first_rule_[head], first_rule_[head + 1]}; }

    Variable head(RuleId rule) const { return heads_[rule]; }
    BodyView body(RuleId rule) const {
        return BodyView(symbols_).subspan(body_start_[rule], body_start_[rule + 1] - body_start_[rule]);
    }
    /// The number of rules plus the lengths of their bodies.
    std::size_t size() const { return heads_.size() + symbols_.size(); }

    const NameTable& variable_names() const { return variable_names_; }
    const NameTable& terminal_names() const { return terminal_names_; }
    const std::string& variable_name(Variable variable) const { return variable_names_[variable]; }
    const std::string& terminal_name(Terminal terminal) const { return terminal_names_[terminal]; }
    const std::string& name(Symbol symbol) const {
        return symbol.is_variable() ? variable_name(symbol.index()) : terminal_name(symbol.index());
    }

    /// Identical, numbering included. See `same_rules` for equality up to order.
    friend bool operator==(const Grammar&, const Grammar&) = default;

private:
    friend class GrammarBuilder;

    Variable start_ = 0;
    NameTable variable_names_;
    NameTable terminal_names_;
    std::vector<Variable> heads_;
    std::vector<std::uint32_t> body_start_{0};
    Body symbols_;
    std::vector<RuleId> first_rule_;
};

class GrammarBuilder {
public:
    Variable variable(std::string_view name) { return unsorted_.variable_names_.add(name); }
    Terminal terminal(std::string_view name) { return unsorted_.terminal_names_.add(name); }
    /// The symbol of this grammar that has the kind and the name of one in `other`.
    Symbol import(const Grammar& other, Symbol symbol);

    /// Returns the rule's rank among those added. A repeated rule gets its first rank again.
    std::uint32_t add_rule(Variable head, BodyView body);
    std::uint32_t rule_count() const { return unsorted_.rules().size(); }

    /// `rule_of_rank`, if given, receives the RuleId of each rank that `add_rule` returned.
    Grammar build(Variable start, std::vector<RuleId>* rule_of_rank = nullptr) &&;

private:
    Grammar unsorted_;
    IndexTable known_rules_;
};

/// Finds the rules of one grammar in another, by the names of their symbols.
class RuleMatcher {
public:
    RuleMatcher(const Grammar& from, const Grammar& to);
    /// The rule of `to` that reads the same as this rule of `from`, or `none`.
    RuleId find(RuleId rule) const;

private:
    const Grammar& from_;
    const Grammar& to_;
    std::vector<Variable> variables_;
    std::vector<Terminal> terminals_;
    IndexTable rules_;
};

/// Whether both have the same start and the same set of rules, compared by name.
bool same_rules(const Grammar& a, const Grammar& b);

/// Whether the variable occurs on some right-hand side.
bool is_used(const Grammar& grammar, Variable variable);

} // namespace cfg
