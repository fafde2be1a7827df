// Each family of diagnostics has a file here, and one call in `diagnose`.
#pragma once

#include "server/diagnostics/report.hpp"
#include "server/search/searches.hpp"

namespace cfgls {

/// Takes linear time. `findings` must come from the plan of this snapshot, or be empty.
std::vector<Diagnostic> diagnose(const Snapshot& snapshot, const Settings& settings, const Findings& findings = {});

/// The same for an automaton: its faults, then its claims that fail.
std::vector<Diagnostic> diagnose_pushdown(const cfg::PushdownReading& reading, const Settings& settings,
                                          const Findings& findings = {});

inline std::vector<Diagnostic> diagnose(const Part& part, const Settings& settings, const Findings& findings) {
    return part.snapshot ? diagnose(*part.snapshot, settings, findings)
                         : diagnose_pushdown(*part.automaton, settings, findings);
}

/// The three that are about how the text was read: syntax, notation and undefined variables.
void report_reading(Report& report);

void report_syntax(Report& report);
void report_notation(Report& report);
void report_hierarchy(Report& report);
void report_undefined_variables(Report& report);
void report_useless_variables(Report& report);
void report_duplicates(Report& report);
void report_recursion(Report& report);
void report_ll1_conflicts(Report& report);
void report_ambiguity(Report& report, const cfg::AmbiguityVerdict& verdict);
void report_claims(Report& report, const std::vector<std::optional<ClaimOutcome>>& outcomes);

/// Why a defined variable is not useful, in one sentence.
std::string explain_uselessness(const Snapshot& snapshot, cfg::Variable variable, const Wording& say);

} // namespace cfgls
