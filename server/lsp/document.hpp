// An open document, and the grammars that it holds.
#pragma once

#include "server/features/embedded.hpp"
#include "server/lsp/document_text.hpp"
#include "server/lsp/searcher.hpp"

namespace cfgls {

/// One grammar: the whole of a `.cfg` file, or a block of a sheet. Copies are cheap, and safe on another lane.
struct Part {
    std::uint32_t first_line = 0;
    std::shared_ptr<const Snapshot> snapshot{};
    /// Empty findings while the search runs.
    std::shared_ptr<const Findings> findings = std::make_shared<Findings>();
    std::shared_ptr<const std::vector<Diagnostic>> diagnostics{};
    bool is_searching = false;

    bool has_line(std::uint32_t line) const {
        return line >= first_line && line - first_line <= snapshot->source().lines().back();
    }
};

struct Document {
    std::string uri;
    std::int64_t version = 0;
    Host host = Host::none;
    DocumentText text{};

    std::vector<Part> parts{};
    /// Freeing them takes time, so that waits until the new diagnostics are out.
    std::vector<Part> old_parts{};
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
    bool names_other_files() const;
};

} // namespace cfgls
