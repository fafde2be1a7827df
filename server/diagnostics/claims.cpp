#include "server/diagnostics/diagnose.hpp"

#include "server/diagnostics/messages.hpp"

namespace cfgls {

void report_claims(Report& report, const std::vector<std::optional<ClaimOutcome>>& outcomes) {
    const cfg::Reading& reading = report.snapshot().reading();
    const std::vector<WrittenClaim> claims = outcomes.empty() ? std::vector<WrittenClaim>() : written_claims(reading);
    for (std::size_t index = 0; index < std::min(claims.size(), outcomes.size()); ++index) {
        const std::optional<ClaimOutcome>& outcome = outcomes[index];
        if (!outcome || !outcome->code || !report.admits(*outcome->code)) {
            continue;
        }
        const cfg::Position begin = claims[index].range.begin;
        Diagnostic diagnostic{
            .code = *outcome->code, .range = claims[index].range, .message = outcome->message, .word = outcome->word};
        if (outcome->length > 0) {
            diagnostic.range = cfg::range_on(begin.line, begin.column + outcome->offset,
                                             begin.column + outcome->offset + outcome->length);
        }
        if (outcome->rule != cfg::none) {
            diagnostic.related.push_back({reading.range_of(outcome->rule), report.say()(msg::rule_at_fault)});
        }
        report.add(std::move(diagnostic));
    }
}

} // namespace cfgls
