// A file of any kind, as the commands and the editor both see it: its parts, and the way back from them to its text.
#pragma once

#include "grammar_core/notation/pda/notation.hpp"
#include "grammar_core/text/source_map.hpp"
#include "server/document/snapshot.hpp"

namespace cfgls {

enum class DocumentKind : std::uint8_t { grammar, pushdown, markdown, latex };

/// By the editor's name for the language, or by the end of the path. Nothing if neither tells.
std::optional<DocumentKind> kind_named(std::string_view language_id, std::string_view path);

/// In lower case, with its dot.
inline bool is_grammar_suffix(std::string_view suffix) {
    return suffix == ".cfg" || suffix == ".bnf" || suffix == ".ebnf";
}

inline bool is_sheet(DocumentKind kind) { return kind == DocumentKind::markdown || kind == DocumentKind::latex; }

/// One grammar or automaton. Its facts, diagnostics and edits all speak of its own source, and only the front ends take
/// them to the host. It is immutable and cheap to copy, so threads can share it.
struct Part {
    /// One of these two is null.
    std::shared_ptr<const Snapshot> snapshot{};
    std::shared_ptr<const cfg::PushdownReading> automaton{};
    std::shared_ptr<const cfg::Source> source{};
    /// The text of the whole document.
    std::shared_ptr<const cfg::Source> host{};
    std::shared_ptr<const cfg::SourceMap> map{};

    bool is_whole_document() const { return source == host; }
    cfg::Range extent() const { return map->to_host(source->all()); }

    cfg::Range to_host(cfg::Range range) const {
        return map->to_host({source->clamp(range.begin), source->clamp(range.end)});
    }
    /// Throws cfg::Unwritable if the host has no such edits.
    std::vector<cfg::Edit> edits_in_host(const std::vector<cfg::Edit>& edits) const;
    /// What lies outside the part becomes its nearest end.
    cfg::Position from_host(cfg::Position position) const;
};

struct Document {
    std::shared_ptr<const cfg::Source> source{};
    /// In the order of the text. Only a sheet has another number than one.
    std::vector<Part> parts{};
};

/// A text of unknown kind is a grammar, unless it reads better as an automaton. Only an automaton draws on the budget.
Document read_document(cfg::Source source, std::optional<DocumentKind> kind, cfg::Budget budget = {});

/// Stands for a text that is past the limits.
Document too_large_document();

} // namespace cfgls
