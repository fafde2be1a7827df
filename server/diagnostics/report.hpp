#pragma once

#include "server/actions/action.hpp"
#include "server/document/settings.hpp"

namespace cfgls {

/// Past this number, the last diagnostic of a code counts the rest.
inline constexpr std::size_t max_diagnostics_per_code = 100;
inline constexpr std::size_t max_related_locations = 8;

struct Related {
    cfg::Range range;
    std::string message;
};

struct Diagnostic {
    Code code = Code::syntax;
    cfg::Range range{};
    /// The first line stands by itself; more lines give evidence.
    std::string message{};
    std::vector<Related> related{};
    std::vector<Action> fixes{};
    /// A word that shows the fault, as terminal names.
    std::optional<std::vector<std::string>> word{};
    /// The report sets it from the settings.
    Severity severity = Severity::off;
    /// It speaks of several names.
    bool covers_several = false;
};

/// Collects the diagnostics of one snapshot, and applies the settings, `%allow` and the cap.
class Report {
public:
    Report(const Snapshot& snapshot, const Settings& settings, std::size_t most_per_code = max_diagnostics_per_code);

    const Snapshot& snapshot() const { return snapshot_; }
    const Wording& say() const { return say_; }

    bool is_enabled(Code code) const { return severities_.at(index_of(code)) != Severity::off; }
    /// Counts one more diagnostic of this code, and says whether to build and `add` it.
    bool admits(Code code) { return is_enabled(code) && ++counts_.at(index_of(code)) <= most_per_code_; }
    void add(Diagnostic diagnostic);

    /// In the order of the text.
    std::vector<Diagnostic> finish() &&;

private:
    const Snapshot& snapshot_;
    Wording say_;
    Severities severities_;
    std::size_t most_per_code_;
    std::array<std::size_t, code_table.size()> counts_{};
    std::vector<Diagnostic> diagnostics_;
};

} // namespace cfgls
