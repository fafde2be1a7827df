// Positions, edits and diagnostics as LSP writes them.
#pragma once

#include "protocol/types.hpp"
#include "server/features/diagnostics/report.hpp"

namespace cfgls {

using Json = lsp::Json;

/// Converts between the bytes of a grammar's source and the code units of the document that holds it.
class Places {
public:
    Places(const cfg::Source& source, lsp::PositionEncoding encoding, std::uint32_t first_line = 0)
        : source_(source), encoding_(encoding), first_line_(first_line) {}

    /// Quickest when asked from left to right.
    lsp::Position encode(cfg::Position position) const;
    lsp::Range encode(cfg::Range range) const { return {encode(range.begin), encode(range.end)}; }
    Json encode(const std::vector<cfg::Edit>& edits) const;
    /// What lies outside the source becomes its nearest end.
    cfg::Position decode(lsp::Position position) const;
    cfg::Range decode(const lsp::Range& range) const;

private:
    const cfg::Source& source_;
    lsp::PositionEncoding encoding_;
    std::uint32_t first_line_;
    /// The last conversion, so that a very long line is not counted again for each of its symbols.
    mutable cfg::Position last_;
    mutable std::uint32_t last_character_ = 0;
};

Json diagnostic_json(const Diagnostic& diagnostic, const Places& places, const std::string& uri,
                     const lsp::ClientCapabilities& client);

} // namespace cfgls
