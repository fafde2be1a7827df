#include "grammar_core/notation/cfg/habits/habits.hpp"

#include "grammar_core/analysis/variable_sets.hpp"
#include "grammar_core/text/unicode.hpp"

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

} // namespace

/// The first head is doubtful when it cannot reach S, or the one variable that nothing uses and that uses it.
void doubt_start(const Reading& reading, Doubts& doubts) {
    const Grammar& grammar = reading.grammar;
    if (!reading.is_complete() || reading.rules.empty() || reading.start_range != reading.rules[0].head_range ||
        is_usual_start(grammar.variable_name(grammar.start()))) {
        return;
    }
    const VariableSet reachable = reachable_variables(grammar);
    if (reachable.members().size() == grammar.variables().size()) {
        return;
    }
    const std::vector<Variable> roots = root_variables(reading);
    Variable likely = roots.size() == 1 ? roots[0] : none;
    for (const Variable variable : grammar.variables()) {
        likely = reading.is_defined(variable) && is_usual_start(grammar.variable_name(variable)) &&
                         !reachable.contains(variable)
                     ? variable
                     : likely;
    }
    if (likely != none && !reachable.contains(likely)) {
        doubts.raise({GuessKind::maybe_other_start,
                      reading.rules[0].head_range,
                      grammar.variable_name(grammar.start()),
                      grammar.variable_name(likely),
                      {},
                      "%start " + reading.source.text_of(reading.head_range_of(likely)),
                      "%start " + reading.source.text_of(reading.rules[0].head_range)},
                     &Dialect::start, grammar.variable_name(likely));
    }
}

} // namespace cfg
