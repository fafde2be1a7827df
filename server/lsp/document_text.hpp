#pragma once

#include "grammar_core/notation/tree/source.hpp"
#include "protocol/types.hpp"

#include <variant>

namespace cfgls {

/// A document's text, kept in step with the editor. Past the limits on a file it is held as bytes, and not lexed.
class DocumentText {
public:
    explicit DocumentText(std::string_view text = "");

    void replace(const lsp::Range& range, std::string_view text, lsp::PositionEncoding encoding);
    /// Null past the limits.
    const cfg::Source* source() const { return std::get_if<cfg::Source>(&content_); }

private:
    std::variant<cfg::Source, std::string> content_;
};

} // namespace cfgls
