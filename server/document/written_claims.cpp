#include "server/document/written_claims.hpp"

#include <algorithm>

namespace cfgls {

std::vector<WrittenClaim> written_claims(const cfg::Reading& reading) {
    std::vector<WrittenClaim> claims;
    for (const cfg::Directive& directive : reading.directives) {
        if (directive.kind == cfg::DirectiveKind::expect) {
            for (const cfg::Argument& argument : directive.arguments) {
                claims.push_back({directive.kind, argument.name, argument.range});
            }
        } else if (directive.is_claim() && directive.arguments.empty()) {
            claims.push_back({directive.kind, "", directive.range});
        } else if (directive.is_claim()) {
            claims.push_back(
                {directive.kind, reading.source.text_of(directive.argument_range()), directive.argument_range()});
        }
    }
    return claims;
}

bool has_all_its_rules(const cfg::Reading& reading) {
    return reading.start_range && reading.unread_lines.empty() &&
           std::none_of(reading.alternatives.begin(), reading.alternatives.end(),
                        [](const cfg::WrittenAlternative& alternative) { return alternative.is_broken; });
}

} // namespace cfgls
