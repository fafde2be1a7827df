#include "tests/support/brute_force.hpp"

#include <algorithm>

namespace cfg::test {
namespace {

using Counts = std::map<std::string, unsigned>;
/// Entry n holds the words of length n.
using CountsByLength = std::vector<Counts>;

void add_products(const Counts& left, const Counts& right, unsigned cap, Counts& into) {
    for (const auto& [u, u_trees] : left) {
        for (const auto& [v, v_trees] : right) {
            unsigned& trees = into[u + v];
            trees = std::min(cap, trees + u_trees * v_trees);
        }
    }
}

Counts counts_of_body(const Grammar& grammar, BodyView body, const std::vector<CountsByLength>& known,
                      std::size_t length, unsigned cap) {
    CountsByLength prefixes(length + 1);
    prefixes[0][""] = 1;
    for (const Symbol symbol : body) {
        CountsByLength letter(length + 2);
        if (symbol.is_terminal()) {
            letter[1][spell(grammar, {symbol.index()})] = 1;
        }
        const CountsByLength& words = symbol.is_terminal() ? letter : known[symbol.index()];
        CountsByLength longer(length + 1);
        for (std::size_t i = 0; i <= length; ++i) {
            for (std::size_t j = 0; i + j <= length; ++j) {
                add_products(prefixes[i], words[j], cap, longer[i + j]);
            }
        }
        prefixes = std::move(longer);
    }
    return prefixes[length];
}

/// A relation between the states 0 … |middle| of a pattern's automaton: bit q of entry p.
using Relation = std::vector<std::uint32_t>;

Relation read_as_letter(Symbol symbol, const Pattern& pattern) {
    const auto allows = [&](Pattern::Gap gap) {
        return gap == Pattern::Gap::anything || (gap == Pattern::Gap::terminals && symbol.is_terminal());
    };
    const std::uint32_t last = size32(pattern.middle);
    Relation relation(last + 1, 0);
    relation[0] |= allows(pattern.before) ? 1U : 0U;
    relation[last] |= allows(pattern.after) ? 1U << last : 0U;
    for (const std::uint32_t state : indices(pattern.middle)) {
        relation[state] |= pattern.middle[state] == symbol ? 2U << state : 0U;
    }
    return relation;
}

std::uint32_t states_after(std::uint32_t state, BodyView body, const std::vector<Relation>& of_variable,
                           const Pattern& pattern) {
    std::uint32_t states = 1U << state;
    for (const Symbol symbol : body) {
        const Relation relation = symbol.is_variable() ? of_variable[symbol.index()] : read_as_letter(symbol, pattern);
        std::uint32_t next = 0;
        for (const std::uint32_t from : indices(relation)) {
            next |= ((states >> from) & 1U) != 0 ? relation[from] : 0U;
        }
        states = next;
    }
    return states;
}

} // namespace

std::string spell(const Grammar& grammar, const Word& word) {
    static NameTable long_names;
    std::string text;
    for (const Terminal terminal : word) {
        const std::string& name = grammar.terminal_name(terminal);
        text += name.size() == 1 ? name[0] : static_cast<char>(128 + long_names.add(name));
    }
    return text;
}

std::map<std::string, unsigned> tree_counts(const Grammar& grammar, std::size_t max_length, unsigned cap) {
    std::vector<CountsByLength> known(grammar.variables().size(), CountsByLength(max_length + 1));
    Counts all;
    for (std::size_t length = 0; length <= max_length; ++length) {
        for (bool changed = true; changed;) {
            changed = false;
            for (const Variable variable : grammar.variables()) {
                Counts sum;
                for (const RuleId rule : grammar.rules_of(variable)) {
                    add_products({{"", 1}}, counts_of_body(grammar, grammar.body(rule), known, length, cap), cap, sum);
                }
                changed = changed || sum != known[variable][length];
                known[variable][length] = std::move(sum);
            }
        }
        all.insert(known[grammar.start()][length].begin(), known[grammar.start()][length].end());
    }
    return all;
}

std::set<std::string> words_up_to(const Grammar& grammar, std::size_t max_length) {
    std::set<std::string> words;
    for (const auto& entry : tree_counts(grammar, max_length, 1)) {
        words.insert(entry.first);
    }
    return words;
}

bool derives_match(const Grammar& grammar, BodyView from, const Pattern& pattern) {
    std::vector<Relation> of_variable;
    for (const Variable variable : grammar.variables()) {
        of_variable.push_back(read_as_letter(Symbol::variable(variable), pattern));
    }
    for (std::vector<Relation> before; before != of_variable;) {
        before = of_variable;
        for (const RuleId rule : grammar.rules()) {
            Relation& relation = of_variable[grammar.head(rule)];
            for (const std::uint32_t state : indices(relation)) {
                relation[state] |= states_after(state, grammar.body(rule), before, pattern);
            }
        }
    }
    return (states_after(0, from, of_variable, pattern) >> pattern.middle.size()) != 0;
}

bool derives_match(const Grammar& grammar, Variable from, const Pattern& pattern) {
    return derives_match(grammar, Body{Symbol::variable(from)}, pattern);
}

bool is_derivation_of(const Grammar& grammar, const std::vector<RuleId>& rules, const Word& word) {
    Body form{Symbol::variable(grammar.start())};
    for (const RuleId rule : rules) {
        const auto leftmost = std::find_if(form.begin(), form.end(), [](Symbol s) { return s.is_variable(); });
        if (leftmost == form.end() || leftmost->index() != grammar.head(rule)) {
            return false;
        }
        form.insert(form.erase(leftmost), grammar.body(rule).begin(), grammar.body(rule).end());
    }
    return std::equal(form.begin(), form.end(), word.begin(), word.end(),
                      [](Symbol symbol, Terminal terminal) { return symbol == Symbol::terminal(terminal); });
}

} // namespace cfg::test
