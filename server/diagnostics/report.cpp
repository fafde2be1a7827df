#include "server/diagnostics/report.hpp"

#include "server/diagnostics/messages.hpp"

#include <algorithm>

namespace cfgls {

Report::Report(const Snapshot& snapshot, const Settings& settings, std::size_t most_per_code)
    : snapshot_(snapshot), say_(settings.language), severities_(severities_in(snapshot.reading(), settings)),
      most_per_code_(most_per_code) {}

void Report::add(Diagnostic diagnostic) {
    diagnostic.severity = severities_.at(index_of(diagnostic.code));
    diagnostic.related.resize(std::min(diagnostic.related.size(), max_related_locations));
    diagnostics_.push_back(std::move(diagnostic));
}

std::vector<Diagnostic> Report::finish() && {
    std::stable_sort(diagnostics_.begin(), diagnostics_.end(),
                     [](const Diagnostic& a, const Diagnostic& b) { return a.range.begin < b.range.begin; });
    for (auto last = diagnostics_.rbegin(); last != diagnostics_.rend(); ++last) {
        if (const std::size_t count = std::exchange(counts_.at(index_of(last->code)), 0); count > most_per_code_) {
            last->message += "\n" + say_(msg::more_not_shown, count - most_per_code_);
        }
    }
    return std::move(diagnostics_);
}

} // namespace cfgls
