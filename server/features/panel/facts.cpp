// The classes, the sets, the LL(1) table and the first words.
#include "server/features/diagnostics/diagnose.hpp"
#include "server/features/panel/sections.hpp"
#include "server/features/questions/word_list.hpp"
#include "server/features/solutions/transformation.hpp"
#include "server/render/messages/analysis.hpp"
#include "server/render/messages/panel.hpp"

#include <map>

namespace cfgls::panel {
namespace {

// The page is drawn again at each edit.
constexpr std::uint32_t most_rows = 200;
constexpr std::size_t most_set_members = 40;
constexpr std::size_t most_cells = 4000;
constexpr std::size_t most_rules_in_table = 2000;
constexpr std::size_t most_rules_in_cell = 8;
constexpr std::size_t word_count = 20;

Cell text_cell(std::string text) { return {{{std::move(text)}}}; }

Cell variable_cell(const Snapshot& snapshot, cfg::Variable variable) {
    Cell cell = text_cell(snapshot.text().variable(variable));
    if (snapshot.reading().is_defined(variable)) {
        cell.entries.front().range = snapshot.reading().head_range_of(variable);
    }
    return cell;
}

Cell rules_cell(const Snapshot& snapshot, std::span<const cfg::RuleId> rules, const Wording& say) {
    Cell cell{.is_conflict = rules.size() > 1};
    for (const cfg::RuleId rule : rules.first(std::min(rules.size(), most_rules_in_cell))) {
        cell.entries.push_back({snapshot.text().rule(rule), snapshot.reading().range_of(rule)});
    }
    if (rules.size() > most_rules_in_cell) {
        cell.entries.push_back({say(msg::panel_more_rules, rules.size() - most_rules_in_cell)});
    }
    return cell;
}

} // namespace

View classes(const Question& question) {
    const Snapshot& snapshot = question.snapshot;
    const Wording say = question.say();
    View view;
    view.add_text(say(msg::the_grammar_is, type_name(chomsky_type(snapshot), say)));
    if (snapshot.is_context_free()) {
        view.add(Badges{grammar_classes(snapshot, cfg::lr_classes(snapshot.grammar(), question.budget), say)});
        if (snapshot.useful().members().size() < snapshot.grammar().variables().size()) {
            view.add_text(say(msg::panel_useful_rules_only));
        }
    }
    return view;
}

View sets(const Question& question) {
    const Snapshot& snapshot = question.snapshot;
    const Wording say = question.say();
    const std::uint32_t variables = snapshot.grammar().variables().size();
    Grid grid{{{text_cell(say(msg::variable_column)), text_cell(say(msg::nullable_column)), text_cell(say(msg::first)),
                text_cell(say(msg::follow))}}};
    for (const cfg::Variable variable : cfg::Indices(0, std::min(variables, most_rows))) {
        grid.rows.push_back({variable_cell(snapshot, variable),
                             text_cell(say(snapshot.sets().nullable().contains(variable) ? msg::yes : msg::no)),
                             text_cell(snapshot.text().set(snapshot.sets().first(variable), most_set_members)),
                             text_cell(snapshot.text().set(snapshot.sets().follow(variable), most_set_members))});
    }
    View view;
    view.add(std::move(grid));
    if (variables > most_rows) {
        view.add_text(say(msg::panel_first_rows, most_rows, variables));
    }
    return view;
}

View ll1_table(const Question& question) {
    const Snapshot& snapshot = question.snapshot;
    const cfg::Grammar& grammar = snapshot.grammar();
    const Wording say = question.say();
    View view;
    view.add_text(ll1_verdict(snapshot.text(), say));
    const std::vector<cfg::Terminal> columns = all_lookaheads(grammar);
    if (std::uint64_t{grammar.variables().size()} * columns.size() > most_cells ||
        grammar.rules().size() > most_rules_in_table) {
        view.add_text(say(msg::too_large_to_show));
        return view;
    }
    Grid grid;
    grid.rows.push_back({Cell()});
    for (const cfg::Terminal terminal : columns) {
        grid.rows.front().push_back(text_cell(snapshot.text().member(terminal)));
    }
    for (const cfg::Variable variable : grammar.variables()) {
        std::map<cfg::Terminal, std::vector<cfg::RuleId>> rules_on;
        for (const cfg::RuleId rule : grammar.rules_of(variable)) {
            for (const cfg::Terminal terminal : cfg::lookaheads(grammar, snapshot.sets(), rule).members()) {
                rules_on[terminal].push_back(rule);
            }
        }
        grid.rows.push_back({variable_cell(snapshot, variable)});
        for (const cfg::Terminal terminal : columns) {
            grid.rows.back().push_back(rules_cell(snapshot, rules_on[terminal], say));
        }
    }
    view.add(std::move(grid));
    return view;
}

View first_words(const Question& question) {
    constexpr std::size_t longest_word = 1000;
    const Snapshot& snapshot = question.snapshot;
    const Wording say = question.say();
    const std::optional<cfg::GeneralGrammar> general = general_rules(snapshot.reading());
    const WordRequest request{.count = word_count};
    const WordList list = list_words(any_grammar(snapshot.grammar(), general), request, question.budget, say);
    View view;
    // The page's remarks say whether the language is finite and the list complete.
    for (Block& block : word_list_page(snapshot.text(), request, list, say).blocks) {
        if (std::holds_alternative<Paragraph>(block)) {
            view.add(std::move(block));
        }
    }
    Words words;
    for (const cfg::Body& entry : list.entries) {
        if (entry.size() > longest_word) {
            view.add_text(say(msg::panel_long_words, longest_word));
            break;
        }
        words.words.push_back(entry_text(snapshot.text(), request, entry));
    }
    view.add(std::move(words));
    return view;
}

} // namespace cfgls::panel
