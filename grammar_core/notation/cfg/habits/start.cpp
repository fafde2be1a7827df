#include "grammar_core/notation/cfg/habits/habits.hpp"

#include "grammar_core/analysis/variable_sets.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

/// The variables that no rule of another variable uses.
std::vector<Variable> root_variables(const Reading& reading) {
    const Grammar& grammar = reading.grammar;
    std::vector<bool> is_used_by_other(grammar.variables().size(), false);
    for (const RuleId rule : grammar.rules()) {
        for (const Symbol symbol : grammar.body(rule)) {
            if (symbol.is_variable() && symbol.index() != grammar.head(rule)) {
                is_used_by_other[symbol.index()] = true;
            }
        }
    }
    std::vector<Variable> roots;
    for (const Variable variable : grammar.variables()) {
        if (!is_used_by_other[variable] && reading.is_defined(variable)) {
            roots.push_back(variable);
        }
    }
    return roots;
}

bool is_usual_start(std::string_view name) {
    const std::string lower = to_lower(name);
    return lower == "s" || lower == "s'" || lower == "s0" || lower == "s_0" || lower == "s₀" || lower == "start" ||
           lower == "program" || lower == "programme";
}

void raise_other_start(const Reading& reading, Variable other, GuessKind kind, bool is_likely, Doubts& doubts) {
    const Grammar& grammar = reading.grammar;
    const auto directive = [&](Variable variable) {
        const std::string typed = reading.source.text_of(reading.head_range_of(variable));
        return "%start " + (typed.find(' ') != std::string::npos ? "<" + grammar.variable_name(variable) + ">" : typed);
    };
    const std::string& name = grammar.variable_name(other);
    doubts.raise({kind,
                  reading.head_range_of(grammar.start()),
                  grammar.variable_name(grammar.start()),
                  name,
                  {},
                  directive(other),
                  directive(grammar.start()),
                  is_likely},
                 &Dialect::start, name);
}

/// For each variable, whether `from` derives a form that holds it, in one step or more.
std::vector<bool> reached_from(const Grammar& grammar, Variable from) {
    std::vector<bool> is_seen(grammar.variables().size(), false);
    for (std::vector<Variable> pending = {from}; !pending.empty();) {
        const Variable variable = pending.back();
        pending.pop_back();
        for (const RuleId rule : grammar.rules_of(variable)) {
            for (const Symbol symbol : grammar.body(rule)) {
                if (symbol.is_variable() && !is_seen[symbol.index()]) {
                    is_seen[symbol.index()] = true;
                    pending.push_back(symbol.index());
                }
            }
        }
    }
    return is_seen;
}

/// That slip is then why nothing uses the variable.
bool is_misspelt_somewhere(const Reading& reading, Variable variable) {
    constexpr std::size_t shortest_name = 4;
    const Grammar& grammar = reading.grammar;
    const std::string& name = grammar.variable_name(variable);
    for (const RuleId rule : name.size() < shortest_name || is_usual_start(name) ? Indices() : grammar.rules()) {
        for (const Symbol symbol : grammar.head(rule) == variable ? BodyView() : grammar.body(rule)) {
            const bool may_be_slip = symbol.is_variable() ? !reading.is_defined(symbol.index())
                                                          : letter_case(grammar.name(symbol)) == letter_case(name);
            if (may_be_slip && name_distance(grammar.name(symbol), name, 1) <= 1) {
                return true;
            }
        }
    }
    return false;
}

bool reaches_start(const Grammar& grammar, Variable from) { return reached_from(grammar, from)[grammar.start()]; }

/// A conversion to Chomsky's form may have put its new start, S₀ or S', below the rules of S.
void doubt_added_start(const Reading& reading, Doubts& doubts) {
    const Grammar& grammar = reading.grammar;
    for (const char* suffix : {"'", "0", "_0", "₀"}) {
        const Variable added = grammar.variable_names().find(grammar.variable_name(grammar.start()) + suffix);
        if (added != none && reading.is_defined(added) && !is_used(grammar, added) && reaches_start(grammar, added)) {
            raise_other_start(reading, added, GuessKind::maybe_other_start, true, doubts);
            return;
        }
    }
}

/// A file that is written from its small parts up starts with a variable that reaches little. Its start is then the
/// one that reaches most, among the last head and the last few roots.
Variable widest_variable(const Reading& reading, std::vector<Variable> roots, std::size_t reach_of_first) {
    constexpr std::size_t most_tried = 8;
    roots.push_back(reading.rules.back().head);
    Variable widest = none;
    std::size_t widest_reach = 2 * reach_of_first + 1;
    for (const Variable candidate : std::span(roots).last(std::min(roots.size(), most_tried))) {
        const std::vector<bool> reached = reached_from(reading.grammar, candidate);
        if (const auto reach = static_cast<std::size_t>(std::count(reached.begin(), reached.end(), true));
            reach > widest_reach && (reached[reading.grammar.start()] || 2 * reach > reached.size())) {
            widest = candidate;
            widest_reach = reach;
        }
    }
    return widest;
}

} // namespace

/// The first head is doubtful when it cannot reach S, or the one variable that nothing uses and that uses it.
void doubt_start(const Reading& reading, Doubts& doubts) {
    const Grammar& grammar = reading.grammar;
    if (!reading.dialect.start->empty() && reading.is_complete() && !reading.rules.empty() &&
        grammar.start() != reading.rules[0].head && reading.is_defined(grammar.start())) {
        raise_other_start(reading, reading.rules[0].head, GuessKind::taken_as_start, false, doubts);
    }
    if (!reading.is_complete() || reading.rules.empty() || reading.start_range != reading.rules[0].head_range) {
        return;
    }
    if (is_usual_start(grammar.variable_name(grammar.start()))) {
        doubt_added_start(reading, doubts);
        return;
    }
    const VariableSet reachable = reachable_variables(grammar);
    if (reachable.members().size() == grammar.variables().size()) {
        // Rules in the order of the alphabet put A before S, and some programs take the last rule for the start.
        const Variable usual = grammar.variable_names().find("S");
        if (usual != none && reading.is_defined(usual) &&
            (grammar.variable_name(grammar.start()) == "A" ||
             (reading.rules.size() > 3 && reading.definition_of[usual] + 1 == reading.rules.size())) &&
            reaches_start(grammar, usual)) {
            raise_other_start(reading, usual, GuessKind::maybe_usual_start, true, doubts);
        }
        return;
    }
    const std::vector<Variable> roots = root_variables(reading);
    Variable likely = roots.size() == 1 ? roots[0] : widest_variable(reading, roots, reachable.members().size());
    for (const Variable variable : grammar.variables()) {
        likely = reading.is_defined(variable) && is_usual_start(grammar.variable_name(variable)) &&
                         !reachable.contains(variable)
                     ? variable
                     : likely;
    }
    if (likely != none && !reachable.contains(likely) && !is_misspelt_somewhere(reading, likely)) {
        // In a file of letters, a variable that nothing uses is more often the exercise's useless one.
        const bool is_likely = is_usual_start(grammar.variable_name(likely)) ||
                               (!is_letter_name(grammar.variable_name(likely)) && reaches_start(grammar, likely));
        raise_other_start(reading, likely, GuessKind::maybe_other_start, is_likely, doubts);
    }
}

const Guess* likelier_start(const Reading& reading) {
    const auto found = std::find_if(reading.guesses.begin(), reading.guesses.end(), [](const Guess& guess) {
        return guess.kind == GuessKind::maybe_other_start && guess.is_likely;
    });
    return found != reading.guesses.end() && (*reading.dialect.is_foreign || !reading.dialect.operators->empty())
               ? &*found
               : nullptr;
}

} // namespace cfg
