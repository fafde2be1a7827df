// A document that the editor has open, with what has been found about it.
#pragma once

#include "server/diagnostics/report.hpp"
#include "server/lsp/document_text.hpp"
#include "server/lsp/searcher.hpp"

namespace cfgls {

/// Copies are cheap, and safe on another lane.
struct OpenPart : Part {
    /// Empty findings while the search runs.
    std::shared_ptr<const Findings> findings = std::make_shared<Findings>();
    std::shared_ptr<const std::vector<Diagnostic>> diagnostics{};
    bool is_searching = false;

    std::uint32_t first_line() const { return extent().begin.line; }
    bool has_line(std::uint32_t line) const {
        return is_whole_document() || (first_line() <= line && line <= extent().end.line);
    }
};

struct OpenDocument {
    std::string uri;
    std::int64_t version = 0;
    /// Nothing if only the text can tell.
    std::optional<DocumentKind> kind{};
    DocumentText text{};

    std::vector<OpenPart> parts{};
    /// Freeing them takes time, so that waits until the new diagnostics are out.
    std::vector<OpenPart> old_parts{};
    /// One for each part, as of the last review. Null where there is nothing to search for.
    std::vector<std::shared_ptr<Search>> searches{};
    /// The parts are those of an older text.
    bool text_changed = true;
    /// The settings or another file have changed, or a search has ended.
    bool needs_review = true;
    /// This version has had its diagnostics, so they are sent again only if they change.
    bool is_published = false;

    /// Applies all of didChange's `contentChanges`, or throws and applies none.
    void change(const Json& changes, lsp::PositionEncoding encoding);
    /// Makes the parts anew if the text has changed.
    void read_parts();
    /// The parts that requests are about. An automaton only has diagnostics.
    std::vector<OpenPart> grammars() const;
    bool names_other_files() const;
};

} // namespace cfgls
