#include "server/lsp/document.hpp"

namespace cfgls {

void Document::change(const Json& changes, lsp::PositionEncoding encoding) {
    std::vector<std::pair<std::optional<lsp::Range>, std::string_view>> edits;
    for (const Json& edit : changes.get_ref<const Json::array_t&>()) {
        const Json& range = lsp::field(edit, "/range");
        edits.emplace_back(range.is_null() ? std::nullopt : std::optional(range.get<lsp::Range>()),
                           edit.at("text").get_ref<const std::string&>());
    }
    for (const auto& [range, text] : edits) {
        if (range) {
            source.replace(Places(source, encoding).decode(*range), text);
        } else {
            source = cfg::Source(text);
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
    parts.clear();
    for (const EmbeddedGrammar& grammar : grammars_in(source, host)) {
        parts.push_back({grammar.first_line, std::make_shared<Snapshot>(grammar.source)});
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
