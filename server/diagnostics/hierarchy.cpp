#include "server/diagnostics/diagnose.hpp"

#include "grammar_core/hierarchy/dead_heads.hpp"
#include "server/diagnostics/messages.hpp"
#include "server/topics/hierarchy/hierarchy.hpp"

namespace cfgls {
namespace {

/// For each written rule, whether it is sure that its head never occurs. A long search gives up.
std::vector<bool> heads_that_never_occur(const cfg::Reading& reading, const Hierarchy& hierarchy) {
    std::vector<bool> is_dead(reading.rules.size(), false);
    if (!has_all_its_rules(reading)) {
        return is_dead;
    }
    try {
        cfg::Budget budget({.steps = 200'000 + 8 * reading.occurrences.size()});
        const std::vector<bool> never_applies = cfg::rules_that_never_apply(hierarchy.grammar, budget);
        for (const std::uint32_t rule : cfg::indices(never_applies)) {
            is_dead[reading.alternatives[hierarchy.alternatives[rule]].written_rule] = never_applies[rule];
        }
    } catch (const cfg::Exhausted&) {
        return is_dead;
    }
    return is_dead;
}

Diagnostic mistyped_head(const Snapshot& snapshot, const cfg::WrittenRule& rule, const Wording& say) {
    constexpr std::size_t most_fixes = 3;
    const cfg::Body head = snapshot.reading().symbols_of(rule.head_symbols);
    Diagnostic diagnostic{Code::notation, rule.head_range, say(msg::head_never_occurs, snapshot.text().form(head))};
    for (const std::uint32_t index : rule.head_symbols) {
        const cfg::Occurrence& part = snapshot.reading().occurrences[index];
        if (part.symbol.is_variable() && diagnostic.fixes.size() < most_fixes) {
            diagnostic.fixes.push_back(fixed_edits(say(msg::change_head, snapshot.text().variable(part.symbol.index())),
                                                   {{rule.head_range, snapshot.source().text_of(part.range)}}));
        }
    }
    return diagnostic;
}

} // namespace

void report_hierarchy(Report& report) {
    const Snapshot& snapshot = report.snapshot();
    const cfg::Reading& reading = snapshot.reading();
    const Wording& say = report.say();
    if (!reading.has_several_symbol_head) {
        return;
    }
    const Hierarchy hierarchy(reading);
    const std::uint32_t shortening = hierarchy.classes.obstacle(cfg::GrammarClass::monotone);
    const std::string why =
        hierarchy.classes.chomsky_type() == 0 ? "\n" + explain_type(snapshot, hierarchy, say).plain() : "";
    const std::vector<bool> is_dead = heads_that_never_occur(reading, hierarchy);
    for (const std::uint32_t index : cfg::indices(reading.rules)) {
        const cfg::WrittenRule& rule = reading.rules[index];
        if (rule.head == cfg::none && report.admits(Code::not_context_free)) {
            const std::string head = snapshot.text().form(reading.symbols_of(rule.head_symbols));
            Diagnostic diagnostic{Code::not_context_free, rule.head_range,
                                  say(shortening == cfg::none ? msg::type_1_head : msg::type_0_head, head) + why};
            if (shortening != cfg::none) {
                diagnostic.related.push_back(
                    {reading.alternatives[hierarchy.alternatives[shortening]].range, say(msg::rule_at_fault)});
            }
            report.add(std::move(diagnostic));
        }
        if (is_dead[index] && report.admits(Code::notation)) {
            Diagnostic diagnostic = mistyped_head(snapshot, rule, say);
            diagnostic.fixes.resize(rule.head == cfg::none ? diagnostic.fixes.size() : 0);
            report.add(std::move(diagnostic));
        }
    }
}

} // namespace cfgls
