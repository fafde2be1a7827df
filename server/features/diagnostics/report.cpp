#include "server/features/diagnostics/report.hpp"

#include "server/render/messages/diagnostics.hpp"

#include <algorithm>

namespace cfgls {

Report::Report(const Snapshot& snapshot, const Settings& settings) : snapshot_(snapshot), say_(settings.language) {
    for (const std::uint32_t index : cfg::indices(code_table)) {
        severities_.at(index) = settings.severity(static_cast<Code>(index));
    }
    for (const cfg::Directive& directive : snapshot.reading().directives) {
        for (const cfg::Argument& argument : directive.arguments) {
            const std::optional<Code> code =
                directive.kind == cfg::DirectiveKind::allow ? code_named(argument.name) : std::nullopt;
            if (code && can_be_allowed(*code)) {
                severities_.at(index_of(*code)) = Severity::off;
            }
        }
    }
}

void Report::add(Diagnostic diagnostic) {
    diagnostic.severity = severities_.at(index_of(diagnostic.code));
    diagnostic.related.resize(std::min(diagnostic.related.size(), max_related_locations));
    diagnostics_.push_back(std::move(diagnostic));
}

std::vector<Diagnostic> Report::finish() && {
    std::stable_sort(diagnostics_.begin(), diagnostics_.end(),
                     [](const Diagnostic& a, const Diagnostic& b) { return a.range.begin < b.range.begin; });
    for (auto last = diagnostics_.rbegin(); last != diagnostics_.rend(); ++last) {
        if (const std::size_t count = std::exchange(counts_.at(index_of(last->code)), 0);
            count > max_diagnostics_per_code) {
            last->message += "\n" + say_(msg::more_not_shown, count - max_diagnostics_per_code);
        }
    }
    return std::move(diagnostics_);
}

} // namespace cfgls
