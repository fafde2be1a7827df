#include "server/lsp/document.hpp"

namespace cfgls {

void Document::change(const Json& changes, lsp::PositionEncoding encoding) {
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

void Document::read_parts() {
    if (!std::exchange(text_changed, false)) {
        return;
    }
    old_parts = std::exchange(parts, {});
    if (text.source() == nullptr) {
        parts.push_back({0, std::make_shared<Snapshot>(Snapshot::TooLarge())});
        return;
    }
    for (EmbeddedGrammar& grammar : grammars_in(*text.source(), host)) {
        parts.push_back({grammar.first_line, std::make_shared<Snapshot>(std::move(grammar.source))});
    }
}

bool Document::names_other_files() const {
    return std::any_of(parts.begin(), parts.end(), [](const Part& part) {
        const std::vector<cfg::Directive>& directives = part.snapshot->reading().directives;
        return std::any_of(directives.begin(), directives.end(), [](const cfg::Directive& directive) {
            return directive.kind == cfg::DirectiveKind::equivalent;
        });
    });
}

} // namespace cfgls
