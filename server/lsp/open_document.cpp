#include "server/lsp/open_document.hpp"

namespace cfgls {

void OpenDocument::change(const Json& changes, lsp::PositionEncoding encoding) {
    std::vector<std::pair<std::optional<lsp::Range>, std::string_view>> edits;
    for (const Json& edit : changes.get_ref<const Json::array_t&>()) {
        const Json& range = lsp::field(edit, "/range");
        edits.emplace_back(range.is_null() ? std::nullopt : std::optional(range.get<lsp::Range>()),
                           edit.at("text").get_ref<const std::string&>());
    }
    for (const auto& [range, typed] : edits) {
        if (range) {
            text.replace(*range, typed, encoding);
        } else {
            text = DocumentText(typed);
        }
    }
    text_changed = true;
    needs_review = true;
    is_published = false;
}

void OpenDocument::read_parts() {
    if (!text_changed) {
        return;
    }
    const Document document = text.source() != nullptr ? read_document(*text.source(), kind) : too_large_document();
    old_parts = std::exchange(parts, {});
    for (const Part& part : document.parts) {
        parts.push_back({part});
    }
    text_changed = false;
}

std::vector<OpenPart> OpenDocument::grammars() const {
    std::vector<OpenPart> found = parts;
    std::erase_if(found, [](const Part& part) { return !part.snapshot; });
    return found;
}

bool OpenDocument::names_other_files() const {
    return std::any_of(parts.begin(), parts.end(), [](const Part& part) {
        if (!part.snapshot) {
            return false;
        }
        const std::vector<cfg::Directive>& directives = part.snapshot->reading().directives;
        return std::any_of(directives.begin(), directives.end(), [](const cfg::Directive& directive) {
            return directive.kind == cfg::DirectiveKind::equivalent;
        });
    });
}

} // namespace cfgls
