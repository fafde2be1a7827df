#pragma once

#include "grammar_core/notation/cfg/symbols/reading.hpp"
#include "server/document/codes.hpp"
#include "server/render/wording.hpp"

namespace cfgls {

struct Settings {
    Language language = Language::english;
    /// For each background search. 0 skips them.
    double search_seconds = 2;
    /// By code, where the user wants another severity than the usual one.
    std::array<std::optional<Severity>, code_table.size()> severities{};
    bool inlay_hints = false;
    bool code_lens = true;

    Severity severity(Code code) const { return severities.at(index_of(code)).value_or(info(code).severity); }
    friend bool operator==(const Settings&, const Settings&) = default;
};

/// For each code, its severity in one file: the settings say, unless `%allow` has switched it off.
using Severities = std::array<Severity, code_table.size()>;
Severities severities_in(const cfg::Reading& reading, const Settings& settings);

} // namespace cfgls
