// A claim is a directive that says something about the grammar, such as `%accept aabb`.
#pragma once

#include "server/features/codes.hpp"
#include "server/features/files.hpp"

namespace cfgls {

struct WrittenClaim {
    cfg::DirectiveKind kind = cfg::DirectiveKind::accept;
    /// The word, expression, file name or property.
    std::string text;
    cfg::Range range;
};

/// In the order of the text. `%expect` makes one claim for each property that it names.
std::vector<WrittenClaim> written_claims(const cfg::Reading& reading);

/// Claims are checked only then: without one of its rules, a grammar would fail them for the wrong reason.
bool has_all_its_rules(const cfg::Reading& reading);

/// The file that `%equivalent` names, as it is at one moment. It is read only when the claim is checked.
struct NamedFile {
    /// Empty if there is no folder to look in.
    std::filesystem::path path{};
    /// The editor's text, if the file is open. Otherwise the last two tell versions apart.
    std::shared_ptr<const Snapshot> open{};
    std::filesystem::file_time_type changed{};
    std::uintmax_t size = 0;

    friend bool operator==(const NamedFile&, const NamedFile&) = default;
};

/// With the grammar, all that a claim's outcome depends on.
struct Claim {
    cfg::DirectiveKind kind = cfg::DirectiveKind::accept;
    std::string text{};
    NamedFile file{};

    friend bool operator==(const Claim&, const Claim&) = default;
};

Claim claim_of(const WrittenClaim& written, const Surroundings& surroundings);

struct ClaimOutcome {
    /// Nothing if the claim holds.
    std::optional<Code> code{};
    std::string message{};
    /// A counterexample, as terminal names.
    std::optional<std::vector<std::string>> word{};
    /// A rule at fault, in a context-free grammar.
    cfg::RuleId rule = cfg::none;
    /// The bytes of the claim's text that are at fault. A length of 0 stands for all.
    std::size_t offset = 0;
    std::size_t length = 0;
};

std::vector<std::string> terminal_names(const cfg::Grammar& grammar, const cfg::Word& word);

} // namespace cfgls
