// The kinds of diagnostic. Their names are stable: scripts, settings and `%allow` use them.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace cfgls {

/// The values from `error` on are LSP's.
enum class Severity : std::uint8_t { off, error, warning, information, hint };

inline constexpr std::array<std::string_view, 5> severity_names = {"off", "error", "warning", "information", "hint"};

enum class Code : std::uint8_t {
    syntax,
    notation,
    undefined_variable,
    non_productive,
    unreachable,
    useless,
    empty_language,
    duplicate_rule,
    cycle,
    left_recursion,
    ll1_conflict,
    ambiguous,
    not_context_free,
    claim_failed,
    claim_undecided,
    limit,
};

struct CodeInfo {
    std::string_view name;
    Severity severity;
    /// Editors grey the text out.
    bool is_unnecessary = false;
};

inline constexpr std::array<CodeInfo, 16> code_table = {{
    {"syntax", Severity::error},
    {"notation", Severity::information},
    {"undefined-variable", Severity::error},
    {"non-productive", Severity::warning},
    {"unreachable", Severity::warning, true},
    {"useless", Severity::warning, true},
    {"empty-language", Severity::warning},
    {"duplicate-rule", Severity::warning, true},
    {"cycle", Severity::warning},
    {"left-recursion", Severity::information},
    {"ll1-conflict", Severity::information},
    {"ambiguous", Severity::warning},
    {"not-context-free", Severity::information},
    {"claim-failed", Severity::error},
    {"claim-undecided", Severity::information},
    {"limit", Severity::error},
}};

constexpr std::size_t index_of(Code code) { return static_cast<std::size_t>(code); }
constexpr const CodeInfo& info(Code code) { return code_table.at(index_of(code)); }

constexpr std::optional<Code> code_named(std::string_view name) {
    for (std::size_t index = 0; index < code_table.size(); ++index) {
        if (code_table.at(index).name == name) {
            return static_cast<Code>(index);
        }
    }
    return std::nullopt;
}

/// Silencing these would hide that part of the file was not read.
constexpr bool can_be_allowed(Code code) { return code != Code::syntax && code != Code::limit; }

} // namespace cfgls
