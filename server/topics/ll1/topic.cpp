#include "server/topics/ll1/topic.hpp"

#include "server/render/messages.hpp"
#include "server/topics/ll1/messages.hpp"
#include "server/topics/ll1/table.hpp"

#include <algorithm>

namespace cfgls {
namespace {

panel::Cell rules_cell(const Snapshot& snapshot, std::span<const cfg::RuleId> rules, const Wording& say) {
    constexpr std::size_t most_rules_in_cell = 8;
    panel::Cell cell{.is_conflict = rules.size() > 1};
    for (const cfg::RuleId rule : rules.first(std::min(rules.size(), most_rules_in_cell))) {
        cell.entries.push_back({snapshot.text().rule(rule), snapshot.reading().range_of(rule)});
    }
    if (rules.size() > most_rules_in_cell) {
        cell.entries.push_back({say(msg::panel_more_rules, rules.size() - most_rules_in_cell)});
    }
    return cell;
}

panel::View ll1_section(const PanelQuestion& question) {
    // The page is drawn again at each edit.
    constexpr std::size_t most_cells = 4000;
    constexpr std::size_t most_rules_in_table = 2000;

    const Snapshot& snapshot = question.snapshot;
    const cfg::Grammar& grammar = snapshot.grammar();
    const Wording& say = question.say;
    panel::View view;
    view.add_text(ll1_verdict(snapshot.text(), say));
    const std::vector<cfg::Terminal> columns = all_lookaheads(grammar);
    if (std::uint64_t{grammar.variables().size()} * columns.size() > most_cells ||
        grammar.rules().size() > most_rules_in_table) {
        view.add_text(say(msg::too_large_to_show));
        return view;
    }
    panel::Grid grid;
    grid.rows.push_back({panel::Cell()});
    for (const cfg::Terminal terminal : columns) {
        grid.rows.front().push_back(text_cell(snapshot.text().member(terminal)));
    }
    for (const cfg::Variable variable : grammar.variables()) {
        auto rules_on = cfg::ll1_row(grammar, snapshot.sets(), variable);
        grid.rows.push_back({variable_cell(snapshot, variable)});
        for (const cfg::Terminal terminal : columns) {
            grid.rows.back().push_back(rules_cell(snapshot, rules_on[terminal], say));
        }
    }
    view.add(std::move(grid));
    return view;
}

} // namespace

Topic ll1_topic() { return {.name = "ll1", .sections = {{"ll1", msg::ll1_section_title, 40, ll1_section}}}; }

} // namespace cfgls
