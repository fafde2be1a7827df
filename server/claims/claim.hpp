// A claim as it is checked, and its outcome.
#pragma once

#include "server/document/codes.hpp"
#include "server/document/snapshot.hpp"
#include "server/document/written_claims.hpp"

#include <filesystem>
#include <functional>

namespace cfgls {

/// How a document reaches the files that its claims name.
struct Surroundings {
    /// Empty for a document that is not on disk.
    std::filesystem::path path{};
    /// The editor's text of a file, saved or not. Null if the file is not open. May be unset.
    std::function<std::shared_ptr<const Snapshot>(const std::filesystem::path&)> open_document{};
};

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

} // namespace cfgls
