#include "server/diagnostics/diagnose.hpp"

#include "server/diagnostics/messages.hpp"

namespace cfgls {

void report_reading(Report& report) {
    report_syntax(report);
    report_notation(report);
    if (report.snapshot().is_context_free()) {
        report_undefined_variables(report);
    }
}

std::vector<Diagnostic> diagnose(const Snapshot& snapshot, const Settings& settings, const Findings& findings) {
    Report report(snapshot, settings);
    if (snapshot.is_too_large() && report.admits(Code::limit)) {
        report.add({Code::limit, {}, report.say()(msg::file_too_large, max_file_size >> 20U, max_file_lines)});
    }
    report_reading(report);
    report_hierarchy(report);
    if (snapshot.is_context_free()) {
        report_useless_variables(report);
        report_duplicates(report);
        report_recursion(report);
        report_ll1_conflicts(report);
    }
    if (findings.ambiguity) {
        report_ambiguity(report, *findings.ambiguity);
    }
    report_claims(report, findings.claims);
    return std::move(report).finish();
}

} // namespace cfgls
