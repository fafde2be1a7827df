// Positions, edits and diagnostics as LSP writes them.
#pragma once

#include "protocol/types.hpp"
#include "server/diagnostics/report.hpp"
#include "server/document/document.hpp"

namespace cfgls {

using Json = lsp::Json;

/// Converts between the bytes of a part's source and the code units of the document that holds it.
class Places {
public:
    Places(const Part& part, lsp::PositionEncoding encoding) : host_(*part.host), part_(&part), encoding_(encoding) {}
    /// For the text of a whole document.
    Places(const cfg::Source& source, lsp::PositionEncoding encoding) : host_(source), encoding_(encoding) {}

    /// Quickest when asked from left to right.
    lsp::Range encode(cfg::Range range) const;
    lsp::Position encode(cfg::Position position) const { return encode(cfg::Range{position, position}).start; }
    Json encode(const std::vector<cfg::Edit>& edits) const;
    /// What lies outside the source becomes its nearest end.
    cfg::Position decode(lsp::Position position) const;
    cfg::Range decode(const lsp::Range& range) const;

private:
    lsp::Position encode_in_host(cfg::Position position) const;

    const cfg::Source& host_;
    const Part* part_ = nullptr;
    lsp::PositionEncoding encoding_;
    /// The last conversion, so that a very long line is not counted again for each of its symbols.
    mutable cfg::Position last_;
    mutable std::uint32_t last_character_ = 0;
};

Json diagnostic_json(const Diagnostic& diagnostic, const Places& places, const std::string& uri,
                     const lsp::ClientCapabilities& client);

} // namespace cfgls
