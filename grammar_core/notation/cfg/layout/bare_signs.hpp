// Where the bare signs of a file stand, and whether each would make sense there as an operator of EBNF.
#pragma once

#include "grammar_core/notation/cfg/layout/atoms.hpp"

namespace cfg {

/// For each atom of each rule, whether it is an operator.
using Choice = std::vector<std::vector<bool>>;

inline bool lists(std::string_view signs, char sign) { return signs.find(sign) != std::string_view::npos; }

/// Whether the file has a way to write signs as terminals: quotes, or, in a foreign one, names such as `LPAREN`.
bool sets_its_signs_apart(Markup& markup);

class BareSigns {
public:
    BareSigns(Markup& markup, const std::vector<Indices>& rules, bool are_set_apart);

    const std::vector<AtomisedRule>& rules() const { return rules_; }
    /// The signs that are quoted somewhere.
    const NameTable& quoted() const { return quoted_; }
    /// Hardly any bare sign must be a terminal.
    bool is_strict() const { return is_strict_; }
    bool commas_join() const { return commas_join_; }

    template <typename Visit> void for_each_atom(const Visit& visit) const {
        for (const std::uint32_t rule : indices(rules_)) {
            for (const std::uint32_t index : indices(rules_[rule].atoms)) {
                visit(rule, index, rules_[rule].atoms[index]);
            }
        }
    }

    /// The place of the first atom that passes the test.
    template <typename Test> const Atom* find(const Test& test) const {
        const Atom* found = nullptr;
        for_each_atom([&](std::uint32_t rule, std::uint32_t index, const Atom& atom) {
            found = found == nullptr && test(rule, index, atom) ? &atom : found;
        });
        return found;
    }

    /// Those of the signs that stand where an operator can. `is_declared` if `%ebnf` lists them.
    Choice by_position(const std::string& signs, bool is_declared) const;
    std::string signs_of(const Choice& choice) const;
    Choice restricted(Choice choice, const std::string& signs) const;

    bool is_postfix_here(const AtomisedRule& rule, std::size_t index, bool is_declared) const;
    /// ANTLR's `left=expr`.
    bool is_element_label(const AtomisedRule& rule, std::size_t index) const;
    /// The `!x` and `&x` of a parsing expression grammar.
    bool is_lookahead(const AtomisedRule& rule, std::size_t index) const;

private:
    void survey();
    bool is_group(const AtomisedRule& rule, const std::vector<bool>& chosen, std::uint32_t opening) const;

    Markup& markup_;
    bool are_set_apart_;
    std::vector<AtomisedRule> rules_;
    NameTable quoted_;
    bool is_strict_ = false;
    bool commas_join_ = false;
};

} // namespace cfg
