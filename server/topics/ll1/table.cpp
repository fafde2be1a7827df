#include "server/topics/ll1/table.hpp"

#include "grammar_core/analysis/ll1.hpp"
#include "server/render/messages.hpp"
#include "server/topics/ll1/messages.hpp"

namespace cfgls {

Text ll1_verdict(const GrammarText& text, const Wording& say) {
    constexpr std::size_t most_listed = 12;
    const Formulas formulas(text);
    std::vector<Text> conflicts;
    for (const cfg::Ll1Conflict& conflict : cfg::ll1_conflicts(text.grammar(), cfg::FirstFollow(text.grammar()))) {
        conflicts.push_back(conflicts.size() > most_listed ? Text()
                                                           : fill(say, msg::conflict_on,
                                                                  {formulas.variable(conflict.variable),
                                                                   formulas.set(conflict.lookaheads, most_listed)}));
    }
    return conflicts.empty() ? say(msg::is_ll1) : fill(say, msg::is_not_ll1, {all_of(say, conflicts, most_listed)});
}

Block ll1_table(const Formulas& formulas, const cfg::Grammar& grammar, const cfg::FirstFollow& sets,
                const Wording& say) {
    constexpr std::size_t most_cells = 20'000;
    if (std::size_t{grammar.rules().size()} * grammar.terminals().size() > 10 * most_cells ||
        std::size_t{grammar.variables().size()} * grammar.terminals().size() > most_cells) {
        return Paragraph{say(msg::too_large_to_show)};
    }
    const std::vector<cfg::Terminal> columns = all_lookaheads(grammar);
    Table table{{{Text()}}};
    for (const cfg::Terminal terminal : columns) {
        table.rows[0].push_back(formulas.member(terminal));
    }
    for (const cfg::Variable variable : grammar.variables()) {
        auto cells = cfg::ll1_row(grammar, sets, variable);
        table.rows.push_back({formulas.variable(variable)});
        for (const cfg::Terminal terminal : columns) {
            Text& cell = table.rows.back().emplace_back();
            for (const cfg::RuleId rule : cells[terminal]) {
                cell += cell.empty() ? formulas.rule(rule) : formula(" | ") + formulas.form(grammar.body(rule));
            }
        }
    }
    return table;
}

} // namespace cfgls
