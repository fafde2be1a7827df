#include "tests/support/transform_checks.hpp"

#include <algorithm>
#include <set>

namespace cfg::test {
namespace {

using Variables = std::set<Variable>;

bool is_among(const Variables& set, Symbol symbol) { return symbol.is_variable() && set.contains(symbol.index()); }

/// Applies `grow` to every rule until the set is stable.
template <typename Grow> Variables saturate(const Grammar& grammar, Variables set, const Grow& grow) {
    for (std::size_t before = none; before != set.size();) {
        before = set.size();
        for (const RuleId rule : grammar.rules()) {
            grow(set, grammar.head(rule), grammar.body(rule));
        }
    }
    return set;
}

Variables that_finish(const Grammar& grammar, bool with_terminals) {
    return saturate(grammar, {}, [&](Variables& set, Variable head, BodyView body) {
        if (std::all_of(body.begin(), body.end(),
                        [&](Symbol symbol) { return symbol.is_terminal() ? with_terminals : is_among(set, symbol); })) {
            set.insert(head);
        }
    });
}

Variables reached_from(const Grammar& grammar, const Variables& roots) {
    return saturate(grammar, roots, [](Variables& set, Variable head, BodyView body) {
        for (const Symbol symbol : body) {
            if (symbol.is_variable() && set.contains(head)) {
                set.insert(symbol.index());
            }
        }
    });
}

/// A variable is safe when all that can come first in its rules is safe. Those on a cycle never are.
bool lacks_left_recursion(const Grammar& grammar) {
    const Variables nullable = that_finish(grammar, false);
    Variables safe;
    const auto starts_safely = [&](BodyView body) {
        const auto stop = std::find_if(body.begin(), body.end(), [&](Symbol symbol) {
            return !is_among(nullable, symbol) || !is_among(safe, symbol);
        });
        return stop == body.end() || stop->is_terminal() || is_among(safe, *stop);
    };
    for (std::size_t before = none; before != safe.size();) {
        before = safe.size();
        for (const Variable variable : grammar.variables()) {
            bool is_safe = true;
            for (const RuleId rule : grammar.rules_of(variable)) {
                is_safe = is_safe && starts_safely(grammar.body(rule));
            }
            if (is_safe) {
                safe.insert(variable);
            }
        }
    }
    return safe.size() == grammar.variables().size();
}

bool all_useful(const Grammar& grammar) {
    const std::size_t count = grammar.variables().size();
    return grammar.rules().empty() ||
           (that_finish(grammar, true).size() == count && reached_from(grammar, {grammar.start()}).size() == count);
}

/// Each body as letters: t for a terminal, S for the start, V for another variable.
std::string outline(const Grammar& grammar, RuleId rule) {
    std::string letters;
    for (const Symbol symbol : grammar.body(rule)) {
        const char variable = symbol.index() == grammar.start() ? 'S' : 'V';
        letters += symbol.is_terminal() ? 't' : variable;
    }
    return letters;
}

bool allows_outline(Transformation transformation, const std::string& letters) {
    const bool greibach = letters.starts_with('t') && letters.find_first_not_of('V', 1) == std::string::npos;
    switch (transformation) {
    case Transformation::unit: return letters != "V" && letters != "S";
    case Transformation::chomsky: return letters == "VV" || letters == "t";
    case Transformation::greibach: return greibach;
    case Transformation::greibach2: return greibach && letters.size() <= 3;
    default: return !letters.empty();
    }
}

bool all_outlines_allowed(Transformation transformation, const Grammar& grammar) {
    for (const RuleId rule : grammar.rules()) {
        const std::string letters = outline(grammar, rule);
        const bool is_empty_word =
            letters.empty() && grammar.head(rule) == grammar.start() && !is_used(grammar, grammar.start());
        if (!is_empty_word && !allows_outline(transformation, letters)) {
            return false;
        }
    }
    return true;
}

bool first_symbols_differ(const Grammar& grammar) {
    std::set<std::pair<Variable, Symbol>> seen;
    for (const RuleId rule : grammar.rules()) {
        if (!grammar.body(rule).empty() && !seen.emplace(grammar.head(rule), grammar.body(rule).front()).second) {
            return false;
        }
    }
    return true;
}

bool all_terminals_used(const Grammar& grammar) {
    std::set<Terminal> used;
    for (const RuleId rule : grammar.rules()) {
        for (const Symbol symbol : grammar.body(rule)) {
            if (symbol.is_terminal()) {
                used.insert(symbol.index());
            }
        }
    }
    return used.size() == grammar.terminals().size();
}

} // namespace

std::vector<Method> all_methods(Transformation transformation) {
    std::vector<Method> methods{Method::automatic};
    for (const Method method : methods_of(transformation)) {
        methods.push_back(method);
    }
    return methods;
}

bool keeps_promise(Transformation transformation, const Grammar& grammar) {
    switch (transformation) {
    case Transformation::reduce: return all_useful(grammar);
    case Transformation::left_recursion: return lacks_left_recursion(grammar);
    case Transformation::left_factor: return first_symbols_differ(grammar);
    case Transformation::chomsky: return all_useful(grammar) && all_outlines_allowed(transformation, grammar);
    default: return all_outlines_allowed(transformation, grammar);
    }
}

std::string untidiness(const Grammar& source, const Grammar& result) {
    if (result.start() != 0 || !all_terminals_used(result)) {
        return "the start is not first, or a terminal is unused";
    }
    const Variables reachable_before = reached_from(source, {source.start()});
    Variables roots{result.start()};
    Variable previous = 0;
    for (const Variable variable : result.variables()) {
        const std::string& name = result.variable_name(variable);
        if (result.rules_of(variable).empty() && result.variables().size() > 1) {
            return name + " has no rule";
        }
        const Variable old = source.variable_names().find(name);
        if (old == none && source.terminal_names().contains(name)) {
            return name + " is a terminal too";
        }
        if (old != none && variable != result.start()) {
            if (std::exchange(previous, old) > old) {
                return name + " has moved";
            }
            if (!reachable_before.contains(old)) {
                roots.insert(variable);
            }
        }
    }
    return reached_from(result, roots).size() == result.variables().size() ? "" : "a variable was left unused";
}

} // namespace cfg::test
