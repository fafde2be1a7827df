#pragma once

#include "grammar_core/model/grammar.hpp"

namespace cfg {

/// A builder without rules, in which these names have their numbers.
inline GrammarBuilder builder_with_names(const NameTable& variables, const NameTable& terminals) {
    GrammarBuilder builder;
    for (const std::string& name : variables) {
        builder.variable(name);
    }
    for (const std::string& name : terminals) {
        builder.terminal(name);
    }
    return builder;
}

inline GrammarBuilder builder_with_names_of(const Grammar& grammar) {
    return builder_with_names(grammar.variable_names(), grammar.terminal_names());
}

/// Adds the name as a new one, with as many primes as that takes.
inline std::uint32_t add_with_primes(NameTable& names, std::string name) {
    while (names.contains(name)) {
        name += '\'';
    }
    return names.add(name);
}

} // namespace cfg
