// The requests about one position.
#include "server/lsp/request.hpp"

#include "server/document/cursor.hpp"
#include "server/editing/completion.hpp"
#include "server/editing/hover.hpp"
#include "server/render/page.hpp"

namespace cfgls {
namespace {

/// Null outside a grammar.
template <typename Answer> Json at_cursor(const Request& request, const Answer& answer) {
    const auto position = request.params.at("position").get<lsp::Position>();
    const OpenPart* part = request.part_at(position);
    return part == nullptr ? Json() : answer(*part, request.places(*part), request.places(*part).decode(position));
}

/// `describe` may give null to leave a use out.
template <typename Describe> Json uses_at_cursor(const Request& request, const Describe& describe) {
    return at_cursor(request, [&](const OpenPart& part, const Places& places, cfg::Position position) {
        const std::optional<cfg::Occurrence> symbol = symbol_at(part.snapshot->reading(), position);
        Json list = Json::array();
        for (const Use& use : symbol ? uses_of(part.snapshot->reading(), symbol->symbol) : std::vector<Use>()) {
            if (Json entry = describe(places.encode(use.range), use.is_head); !entry.is_null()) {
                list.push_back(std::move(entry));
            }
        }
        return list;
    });
}

} // namespace

Json hover(const Request& request) {
    return at_cursor(request, [&](const OpenPart& part, const Places& places, cfg::Position position) -> Json {
        const std::optional<Hover> found = hover_at(*part.snapshot, *part.findings, position, request.say());
        if (!found) {
            return nullptr;
        }
        const bool in_markdown = request.client.markdown_hover;
        std::vector<std::string> paragraphs;
        for (const Text& text : found->paragraphs) {
            paragraphs.push_back(in_markdown ? inline_markdown(text) : text.plain());
        }
        if (!found->picture.empty()) {
            paragraphs.push_back(in_markdown ? page_as_markdown({{}, {Display{found->picture, ""}}}) : found->picture);
        }
        const Json contents = {{"kind", in_markdown ? "markdown" : "plaintext"},
                               {"value", join(paragraphs, in_markdown ? "\n\n" : "\n")}};
        return {{"contents", contents}, {"range", places.encode(found->range)}};
    });
}

Json definition(const Request& request) {
    return uses_at_cursor(request, [&](const lsp::Range& range, bool is_head) {
        return is_head ? Json{{"uri", request.uri}, {"range", range}} : Json();
    });
}

Json references(const Request& request) {
    const bool with_heads = lsp::field(request.params, "/context/includeDeclaration") != false;
    return uses_at_cursor(request, [&](const lsp::Range& range, bool is_head) {
        return with_heads || !is_head ? Json{{"uri", request.uri}, {"range", range}} : Json();
    });
}

Json highlights(const Request& request) {
    static constexpr int read = 2;
    static constexpr int write = 3;
    return uses_at_cursor(request, [](const lsp::Range& range, bool is_head) {
        return Json{{"range", range}, {"kind", is_head ? write : read}};
    });
}

Json completion(const Request& request) {
    return at_cursor(request, [&](const OpenPart& part, const Places& places, cfg::Position position) -> Json {
        Json items = Json::array();
        for (const Completion& item : completions_at(*part.snapshot, position, request.say())) {
            Json& json = items.emplace_back();
            json["label"] = item.text;
            json["kind"] = item.kind;
            json["textEdit"] = {{"range", places.encode(item.replaced)}, {"newText", item.text}};
            json["filterText"] = item.typed_as.empty() ? item.text : item.typed_as;
            json["detail"] = item.detail;
        }
        // Among glued symbols, each further letter can move the start of the name.
        return {{"isIncomplete", part.snapshot->reading().notation.style == cfg::SymbolStyle::letters},
                {"items", std::move(items)}};
    });
}

} // namespace cfgls
