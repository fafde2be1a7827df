#include "server/features/diagnostics/diagnose.hpp"

#include "grammar_core/analysis/forms.hpp"
#include "server/render/messages/diagnostics.hpp"

#include <algorithm>

namespace cfgls {
namespace {

/// No rule shortens the form, except S → ε with S on no right-hand side.
bool is_monotone(const cfg::Reading& reading) {
    const cfg::Symbol start = cfg::Symbol::variable(reading.grammar.start());
    const bool start_is_used = std::any_of(reading.alternatives.begin(), reading.alternatives.end(),
                                           [&](const cfg::WrittenAlternative& alternative) {
                                               const cfg::Body body = reading.symbols_of(alternative.symbols);
                                               return std::find(body.begin(), body.end(), start) != body.end();
                                           });
    return std::all_of(reading.alternatives.begin(), reading.alternatives.end(),
                       [&](const cfg::WrittenAlternative& alternative) {
                           const cfg::WrittenRule& rule = reading.rules[alternative.written_rule];
                           return alternative.is_broken || alternative.symbols.size() >= rule.head_symbols.size() ||
                                  (rule.head == start.index() && !start_is_used);
                       });
}

} // namespace

int chomsky_type(const Snapshot& snapshot) {
    if (snapshot.reading().has_several_symbol_head) {
        return is_monotone(snapshot.reading()) ? 1 : 0;
    }
    return cfg::is_left_regular(snapshot.grammar()) || cfg::is_right_regular(snapshot.grammar()) ? 3 : 2;
}

void report_hierarchy(Report& report) {
    const Snapshot& snapshot = report.snapshot();
    if (!snapshot.reading().has_several_symbol_head) {
        return;
    }
    const Message& message = chomsky_type(snapshot) == 1 ? msg::type_1_head : msg::type_0_head;
    for (const cfg::WrittenRule& rule : snapshot.reading().rules) {
        if (rule.head == cfg::none && report.admits(Code::not_context_free)) {
            report.add({Code::not_context_free, rule.head_range,
                        report.say()(message, snapshot.text().form(snapshot.reading().symbols_of(rule.head_symbols)))});
        }
    }
}

} // namespace cfgls
