// `cfgls/sections` and `cfgls/panel`: the sections of the editor's panel, and one of them. docs/panel.md has the JSON.
#include "server/lsp/request.hpp"

#include "server/panel/messages.hpp"
#include "server/panel/sections.hpp"

namespace cfgls {
namespace {

/// Gives null for an item with nothing to show.
class PanelJson {
public:
    explicit PanelJson(const Places& places) : places_(places) {}

    Json operator()(const Block& block) const { return std::visit(*this, block); }
    Json operator()(const Heading& heading) const { return with("heading", "text", heading.text.plain()); }
    Json operator()(const Paragraph& paragraph) const {
        return paragraph.text.plain().empty() ? Json() : with("paragraph", "text", paragraph.text.plain());
    }
    Json operator()(const Display& display) const { return with("code", "text", display.plain); }
    Json operator()(const panel::Graph& graph) const { return with("graph", "dot", graph.dot); }
    Json operator()(const panel::Railroad& railroad) const { return with("railroad", "svg", railroad.svg); }
    Json operator()(const panel::Words& words) const { return with("words", "items", words.words); }

    Json operator()(const List& list) const {
        return with("list", "items", each(list.items, [](const Text& item) { return item.plain(); }));
    }

    Json operator()(const Table& table) const {
        panel::Grid grid;
        for (const std::vector<Text>& row : table.rows) {
            grid.rows.emplace_back();
            for (const Text& cell : row) {
                grid.rows.back().push_back({{{cell.plain()}}});
            }
        }
        return (*this)(grid);
    }

    Json operator()(const panel::Grid& grid) const {
        const auto cell_json = [&](const panel::Cell& cell) {
            return Json{{"conflict", cell.is_conflict},
                        {"entries", each(cell.entries, [&](const panel::Entry& entry) { return entry_json(entry); })}};
        };
        return with("table", "rows",
                    each(grid.rows, [&](const std::vector<panel::Cell>& row) { return each(row, cell_json); }));
    }

    Json operator()(const panel::Badges& badges) const {
        return with("badges", "items", each(badges.classes, [](const GrammarClass& known) {
                        return Json{{"label", known.label}, {"holds", known.holds ? Json(*known.holds) : Json()}};
                    }));
    }

    Json operator()(const panel::Trees& trees) const {
        return with("trees", "trees", each(trees.drawings, [](const panel::TreeDrawing& tree) {
                        return Json{{"svg", tree.svg}, {"dot", tree.dot}, {"forest", tree.forest}};
                    }));
    }

private:
    static Json with(const char* kind, const char* name, Json value) {
        return value.empty() ? Json() : Json{{"kind", kind}, {name, std::move(value)}};
    }

    template <typename Item, typename Convert>
    static Json each(const std::vector<Item>& items, const Convert& convert) {
        Json array = Json::array();
        for (const Item& item : items) {
            array.push_back(convert(item));
        }
        return array;
    }

    Json entry_json(const panel::Entry& entry) const {
        Json json = {{"text", entry.text}};
        if (entry.range) {
            json["range"] = places_.encode(*entry.range);
        }
        return json;
    }

    const Places& places_;
};

} // namespace

Json list_sections(const Request& request) {
    constexpr std::array controls = {"none", "menu", "word"};
    Json list = Json::array();
    for (const Section& section : panel_sections()) {
        list.push_back({{"id", section.name},
                        {"title", request.say()(section.title)},
                        {"control", controls.at(static_cast<std::size_t>(section.control))},
                        {"folded", section.starts_folded}});
    }
    return list;
}

Json panel_section(const Request& request) {
    const auto name = request.params.at("section").get<std::string>();
    const auto section = std::find_if(panel_sections().begin(), panel_sections().end(),
                                      [&](const Section& known) { return known.name == name; });
    if (section == panel_sections().end()) {
        throw lsp::Error(lsp::ErrorCode::invalid_params, "Unknown section.");
    }
    Json json = {{"blocks", Json::array()}};
    const OpenPart* part = request.nearest_part();
    if (const auto obstacle =
            part == nullptr ? request.say()(msg::panel_no_rule) : panel_obstacle(*part->snapshot, request.say())) {
        json["obstacle"] = *obstacle;
        return json;
    }
    cfg::Budget budget = request.budget(section->seconds);
    const panel::View view = show_section(*section, {*part->snapshot, part->findings->ambiguity, part->is_searching,
                                                     request.say(), request.params.value("input", ""), budget});
    const Places places = request.places(*part);
    for (const panel::Item& item : view.items) {
        if (Json block = std::visit(PanelJson(places), item); !block.is_null()) {
            json["blocks"].push_back(std::move(block));
        }
    }
    for (const panel::Choice& choice : view.choices) {
        json["choices"].push_back({{"id", choice.id}, {"title", choice.title}});
        json["chosen"] = view.chosen;
    }
    json["pending"] = view.is_pending;
    return json;
}

} // namespace cfgls
