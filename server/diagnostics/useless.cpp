#include "server/diagnostics/diagnose.hpp"

#include "server/actions/conversions.hpp"
#include "server/diagnostics/messages.hpp"
#include "server/diagnostics/unread_lines.hpp"

#include <algorithm>
#include <map>

namespace cfgls {
namespace {

/// The variables of a body that derive no word, each once.
std::vector<cfg::Variable> blockers_of(const Snapshot& snapshot, cfg::RuleId rule) {
    std::vector<cfg::Variable> blockers;
    for (const cfg::Symbol symbol : snapshot.grammar().body(rule)) {
        if (symbol.is_variable() && !snapshot.productive().contains(symbol)) {
            blockers.push_back(symbol.index());
        }
    }
    std::sort(blockers.begin(), blockers.end());
    blockers.erase(std::unique(blockers.begin(), blockers.end()), blockers.end());
    return blockers;
}

/// Names one variable that blocks every rule if there is one, and else one for each rule.
Diagnostic describe_non_productive(const Snapshot& snapshot, cfg::Variable variable, const Wording& say) {
    const cfg::Indices rules = snapshot.grammar().rules_of(variable);
    const GrammarText& text = snapshot.text();
    Diagnostic diagnostic{Code::non_productive};
    std::map<cfg::Variable, std::uint32_t> blocked_rules;
    for (const cfg::RuleId rule : rules) {
        for (const cfg::Variable blocker : blockers_of(snapshot, rule)) {
            ++blocked_rules[blocker];
        }
    }
    const auto rank = [&](cfg::Variable blocker) { return std::pair(blocked_rules[blocker], blocker == variable); };
    cfg::NameTable needed;
    cfg::Variable blocker = variable;
    for (const cfg::RuleId rule : rules) {
        const std::vector<cfg::Variable> blockers = blockers_of(snapshot, rule);
        blocker = *std::max_element(blockers.begin(), blockers.end(),
                                    [&](cfg::Variable a, cfg::Variable b) { return rank(a) < rank(b); });
        needed.add(text.variable(blocker));
        if (diagnostic.related.size() < max_related_locations) {
            diagnostic.related.push_back(
                {snapshot.reading().range_of(rule), say(msg::rule_needs, text.rule(rule), text.variable(blocker))});
        }
    }
    const Message* reason = &msg::needs_others;
    if (needed.size() == 1) {
        reason = snapshot.reading().is_defined(blocker) ? &msg::needs_other : &msg::needs_undefined;
        reason = blocker == variable ? &msg::needs_itself : reason;
    }
    diagnostic.message = rules.empty()
                             ? say(msg::has_no_rule, text.variable(variable))
                             : say(*reason, text.variable(variable), say.any_of({needed.begin(), needed.end()}));
    return diagnostic;
}

/// `uses` leads from a variable to the rules that have it in their body.
Diagnostic describe_unused(const Snapshot& snapshot, cfg::Variable variable, const cfg::Graph& uses,
                           const Wording& say) {
    const GrammarText& text = snapshot.text();
    const std::string& name = text.variable(variable);
    if (!snapshot.reachable().contains(variable)) {
        return {Code::unreachable, {}, say(msg::unreachable, name, text.variable(snapshot.grammar().start()))};
    }
    Diagnostic diagnostic{Code::useless};
    std::vector<std::string> reasons;
    cfg::RuleId previous = cfg::none;
    for (const cfg::Graph::Edge& use : uses.edges_from(variable)) {
        if (use.to == variable || !snapshot.reachable().contains(use.to) ||
            std::exchange(previous, use.label) == use.label) {
            continue;
        }
        const std::vector<cfg::Variable> blockers =
            reasons.size() < max_related_locations ? blockers_of(snapshot, use.label) : std::vector<cfg::Variable>();
        reasons.emplace_back();
        if (reasons.size() <= max_related_locations) {
            reasons.back() = blockers.empty()
                                 ? say(msg::rule_of_useless, text.rule(use.label), text.variable(use.to))
                                 : say(msg::rule_never_finishes, text.rule(use.label), text.variable(blockers.front()));
            diagnostic.related.push_back({snapshot.reading().range_of(use.label), reasons.back()});
        }
    }
    diagnostic.message = say(msg::useless, name, say.all_of(std::move(reasons), 2));
    return diagnostic;
}

/// Takes out the variable's rules and those that use it. None of them takes part in a word.
Action remove_variable(const Wording& say, const std::string& name, cfg::Variable removed) {
    return grammar_action(
        say(msg::fix_remove_variable, name), say,
        [removed](const cfg::Grammar& grammar, const cfg::TransformOptions&, cfg::Budget&) {
            cfg::GrammarBuilder builder;
            for (const cfg::Variable variable : grammar.variables()) {
                if (variable != removed) {
                    builder.variable(grammar.variable_name(variable));
                }
            }
            for (const cfg::RuleId rule : grammar.rules()) {
                cfg::Body body(grammar.body(rule).begin(), grammar.body(rule).end());
                if (grammar.head(rule) != removed &&
                    std::find(body.begin(), body.end(), cfg::Symbol::variable(removed)) == body.end()) {
                    std::transform(body.begin(), body.end(), body.begin(),
                                   [&](cfg::Symbol symbol) { return builder.import(grammar, symbol); });
                    builder.add_rule(builder.variable(grammar.variable_name(grammar.head(rule))), body);
                }
            }
            return std::move(builder).build(0);
        });
}

void add_useless(Report& report, cfg::Variable variable, Diagnostic diagnostic) {
    const Snapshot& snapshot = report.snapshot();
    diagnostic.range = snapshot.reading().head_range_of(variable);
    if (snapshot.reading().is_complete()) {
        if (variable != snapshot.grammar().start()) {
            diagnostic.fixes.push_back(remove_variable(report.say(), snapshot.text().variable(variable), variable));
        }
        diagnostic.fixes.push_back(conversion_fix(cfg::Transformation::reduce, report.say()));
    }
    report.add(std::move(diagnostic));
}

} // namespace

std::string explain_uselessness(const Snapshot& snapshot, cfg::Variable variable, const Wording& say) {
    return snapshot.productive().contains(variable)
               ? describe_unused(snapshot, variable, cfg::occurrence_graph(snapshot.grammar()), say).message
               : describe_non_productive(snapshot, variable, say).message;
}

void report_useless_variables(Report& report) {
    const Snapshot& snapshot = report.snapshot();
    const cfg::Reading& reading = snapshot.reading();
    const cfg::Grammar& grammar = snapshot.grammar();
    if (snapshot.useful().members().size() == grammar.variables().size()) {
        return;
    }
    const std::optional<cfg::Grammar> hopeful = hopeful_grammar(reading);
    const cfg::VariableSet may_produce = hopeful ? cfg::productive_variables(*hopeful) : snapshot.productive();
    const cfg::VariableSet may_be_useful = hopeful ? cfg::useful_variables(*hopeful, may_produce) : snapshot.useful();
    const cfg::Graph uses = cfg::occurrence_graph(grammar);

    if (!may_produce.contains(grammar.start()) && reading.start_range && report.admits(Code::empty_language)) {
        const Message& message = reading.is_defined(grammar.start()) ? msg::empty_language : msg::start_has_no_rule;
        report.add({Code::empty_language, *reading.start_range,
                    report.say()(message, snapshot.text().variable(grammar.start()))});
    }
    for (const cfg::Variable variable : grammar.variables()) {
        if (!reading.is_defined(variable) || reading.helper(variable) != nullptr || may_be_useful.contains(variable)) {
            continue;
        }
        if (!may_produce.contains(variable) && report.admits(Code::non_productive)) {
            add_useless(report, variable, describe_non_productive(snapshot, variable, report.say()));
        } else if (snapshot.productive().contains(variable) &&
                   report.admits(snapshot.reachable().contains(variable) ? Code::useless : Code::unreachable)) {
            add_useless(report, variable, describe_unused(snapshot, variable, uses, report.say()));
        }
    }
}

} // namespace cfgls
