#include "server/diagnostics/diagnose.hpp"

#include "grammar_core/analysis/recursion.hpp"
#include "server/actions/conversions.hpp"
#include "server/diagnostics/messages.hpp"

#include <algorithm>

namespace cfgls {
namespace {

using Cycle = std::vector<cfg::Graph::Edge>;

/// The nullable variables that must vanish for the cycle to close.
std::vector<std::string> vanishing_variables(const Snapshot& snapshot, const Cycle& cycle, bool on_both_sides) {
    cfg::NameTable names;
    for (const cfg::Graph::Edge& step : cycle) {
        bool is_after = false;
        for (const cfg::Symbol symbol : snapshot.grammar().body(step.label)) {
            if (!is_after && symbol == cfg::Symbol::variable(step.to)) {
                is_after = true;
            } else if (!is_after || on_both_sides) {
                names.add(snapshot.text().variable(symbol.index()));
            }
        }
    }
    return {names.begin(), names.end()};
}

Diagnostic describe_cycle(const Report& report, Code code, const Cycle& cycle) {
    const Snapshot& snapshot = report.snapshot();
    const Wording& say = report.say();
    Diagnostic diagnostic{code, snapshot.reading().range_of(cycle.front().label)};
    std::vector<std::string> rules(cycle.size());
    for (const std::uint32_t step :
         cfg::Indices(0, std::min<std::uint32_t>(cfg::size32(cycle), max_related_locations + 1))) {
        rules[step] = snapshot.text().rule(cycle[step].label);
        if (step > 0) {
            diagnostic.related.push_back({snapshot.reading().range_of(cycle[step].label), rules[step]});
        }
    }
    std::string path = say.all_of(std::move(rules), max_related_locations);
    const std::vector<std::string> vanishing = vanishing_variables(snapshot, cycle, code == Code::cycle);
    if (!vanishing.empty()) {
        path = say(vanishing.size() == 1 ? msg::path_with_nullable : msg::path_with_nullables, path,
                   say.all_of(vanishing));
    }
    diagnostic.message =
        say(code == Code::cycle ? msg::cycle : msg::left_recursion, snapshot.text().variable(cycle.front().from), path);

    if (snapshot.reading().is_complete()) {
        // A cycle through nullable variables outlives the unit rules, but not the left recursion.
        const bool is_of_unit_rules = code == Code::cycle && vanishing.empty();
        diagnostic.fixes.push_back(
            conversion_fix(is_of_unit_rules ? cfg::Transformation::unit : cfg::Transformation::left_recursion, say));
        if (!vanishing.empty() && code == Code::cycle) {
            diagnostic.fixes.push_back(conversion_fix(cfg::Transformation::chomsky, say));
        } else if (code == Code::left_recursion) {
            diagnostic.fixes.push_back(conversion_fix(cfg::Transformation::greibach, say));
        }
    }
    return diagnostic;
}

/// A cycle of helpers alone is that of a repetition, such as `('a'?)*`.
Diagnostic describe_empty_repetition(const Report& report, const Cycle& cycle) {
    const cfg::Variable repetition = std::max(cycle.front().from, cycle.front().to);
    return {Code::cycle, report.snapshot().reading().helper(repetition)->range,
            report.say()(msg::repeats_nothing, report.snapshot().text().variable(repetition))};
}

} // namespace

void report_recursion(Report& report) {
    // Each cycle costs a search, so far past the cap they are not even counted.
    constexpr std::size_t most_cycles = 10 * max_diagnostics_per_code;
    const cfg::Grammar& grammar = report.snapshot().grammar();
    const cfg::VariableSet nullable = cfg::nullable_variables(grammar);
    for (const Code code : {Code::cycle, Code::left_recursion}) {
        if (!report.is_enabled(code)) {
            continue;
        }
        const cfg::Graph graph =
            code == Code::cycle ? cfg::unit_graph(grammar, nullable) : cfg::left_corner_graph(grammar, nullable);
        for (Cycle& cycle : cfg::covering_cycles(graph, most_cycles)) {
            const auto own = std::find_if(cycle.begin(), cycle.end(), [&](const cfg::Graph::Edge& step) {
                return report.snapshot().reading().helper(step.from) == nullptr;
            });
            if (own != cycle.end() && report.admits(code)) {
                std::rotate(cycle.begin(), own, cycle.end());
                report.add(describe_cycle(report, code, cycle));
            } else if (own == cycle.end() && code == Code::cycle && report.admits(code)) {
                report.add(describe_empty_repetition(report, cycle));
            }
        }
    }
}

} // namespace cfgls
