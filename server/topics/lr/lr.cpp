#include "server/topics/lr/lr.hpp"

#include "server/render/formulas.hpp"
#include "server/render/grammar_json.hpp"
#include "server/render/messages.hpp"
#include "server/topics/lr/messages.hpp"

namespace cfgls {
namespace {

constexpr std::size_t most_lr_cells = 50'000;

struct LrParser {
    LrParser(const cfg::Grammar& grammar, cfg::LrMethod method, cfg::Budget& budget)
        : automaton(grammar, budget), sets(automaton, budget), table(sets, method, budget) {}

    bool is_small() const {
        return automaton.states().size() *
                   (std::size_t{1} + automaton.grammar().terminals().size() + automaton.grammar().variables().size()) <=
               most_lr_cells;
    }

    cfg::LrAutomaton automaton;
    cfg::LrFollow sets;
    cfg::LrTable table;
};

/// The lookaheads of one state that have the same actions in conflict.
struct LrClash {
    cfg::LrState state = 0;
    cfg::LrCell actions{};
    cfg::TerminalSet lookaheads{};
};

std::vector<LrClash> clashes_of(const cfg::LrTable& table, cfg::Budget& budget) {
    std::vector<LrClash> clashes;
    for (const cfg::LrConflict& conflict : table.conflicts()) {
        const auto first = static_cast<std::ptrdiff_t>(clashes.size());
        for (const cfg::Terminal terminal : conflict.lookaheads.members()) {
            const cfg::LrCell cell = table.cell(conflict.state, terminal);
            budget.spend(cell.reductions.size());
            auto alike = std::find_if(clashes.begin() + first, clashes.end(), [&](const LrClash& clash) {
                return clash.actions.reductions == cell.reductions &&
                       (clash.actions.shift == cfg::none) == (cell.shift == cfg::none);
            });
            if (alike == clashes.end()) {
                budget.allocate(sizeof(Json) * 16 * (cell.reductions.size() + 8));
                alike = clashes.insert(alike, {conflict.state, cell});
            }
            alike->lookaheads.insert(terminal);
        }
    }
    return clashes;
}

class LrWriter {
public:
    LrWriter(const Snapshot& snapshot, const LrParser& parser, const Wording& say)
        : grammar_(snapshot.grammar()), parser_(parser), formulas_(snapshot.text()), say_(say),
          added_start_(added_start_name(grammar_)) {}

    Text added_rule() const {
        return variable_formula(added_start_) + formula(" → ") + formulas_.variable(grammar_.start());
    }

    Table states() const {
        Table table{{{say_(msg::state_column), say_(msg::items_column), say_(msg::transitions_column)}}};
        for (const cfg::LrState state : parser_.automaton.states()) {
            Text number = std::to_string(state);
            for (const cfg::LrItem item : parser_.automaton.items(state)) {
                const cfg::BodyView body = parser_.automaton.body(item.rule);
                const Text head = item.rule == cfg::accept_rule ? variable_formula(added_start_)
                                                                : formulas_.variable(grammar_.head(item.rule));
                const Text before = item.dot == 0 ? Text() : formulas_.form(body.first(item.dot)) + formula(" ");
                const Text after =
                    item.dot == body.size() ? Text() : formula(" ") + formulas_.form(body.subspan(item.dot));
                const Text next =
                    after.empty() ? after
                                  : formulas_.form(body.subspan(item.dot, 1)) +
                                        formula(" ↦ " + std::to_string(parser_.automaton.next(state, body[item.dot])));
                table.rows.push_back({std::exchange(number, Text()),
                                      head + formula(" → ") + before + Text("•", "{\\bullet}") + after, next});
            }
        }
        return table;
    }

    List numbered_rules() const {
        List rules;
        for (const cfg::RuleId rule : grammar_.rules()) {
            rules.items.push_back("(" + std::to_string(rule + 1) + ") " + formulas_.rule(rule));
        }
        return rules;
    }

    Table actions() const {
        const std::vector<cfg::Terminal> columns = all_lookaheads(grammar_);
        Table table{{{say_(msg::state_column)}}};
        for (const cfg::Terminal terminal : columns) {
            table.rows[0].push_back(formulas_.member(terminal));
        }
        for (const cfg::Variable variable : grammar_.variables()) {
            table.rows[0].push_back(formulas_.variable(variable));
        }
        for (const cfg::LrState state : parser_.automaton.states()) {
            table.rows.push_back({std::to_string(state)});
            for (const cfg::Terminal terminal : columns) {
                table.rows.back().emplace_back(short_actions(parser_.table.cell(state, terminal)));
            }
            for (const cfg::Variable variable : grammar_.variables()) {
                const cfg::LrState next = parser_.automaton.next(state, cfg::Symbol::variable(variable));
                table.rows.back().emplace_back(next == cfg::none ? "" : std::to_string(next));
            }
        }
        return table;
    }

    Text conflict(const LrClash& clash) const {
        std::vector<Text> choices(clash.actions.shift == cfg::none ? 0 : 1, say_(msg::lr_shift));
        for (const cfg::RuleId rule : clash.actions.reductions) {
            choices.push_back(rule == cfg::accept_rule ? say_(msg::lr_accept)
                                                       : fill(say_, msg::lr_reduce, {formulas_.rule(rule)}));
        }
        return fill(say_, msg::lr_conflict,
                    {std::to_string(clash.state), formulas_.form(parser_.automaton.prefix(clash.state)),
                     formulas_.set(clash.lookaheads, 12), join(choices, " / ")});
    }

private:
    static std::string short_actions(const cfg::LrCell& cell) {
        std::vector<std::string> actions(cell.shift == cfg::none ? 0 : 1, "s" + std::to_string(cell.shift));
        for (const cfg::RuleId rule : cell.reductions) {
            actions.push_back(rule == cfg::accept_rule ? "acc" : "r" + std::to_string(rule + 1));
        }
        return join(actions, "/");
    }

    const cfg::Grammar& grammar_;
    const LrParser& parser_;
    Formulas formulas_;
    const Wording& say_;
    std::string added_start_;
};

Json rule_index_json(cfg::RuleId rule) { return rule == cfg::accept_rule ? Json() : Json(rule); }

Json state_json(const LrParser& parser, cfg::LrState state) {
    const cfg::LrAutomaton& automaton = parser.automaton;
    Json json = {
        {"items", Json::array()}, {"shifts", Json::object()}, {"gotos", Json::object()}, {"reductions", Json::array()}};
    for (const cfg::LrItem item : automaton.items(state)) {
        json["items"].push_back({{"rule", rule_index_json(item.rule)}, {"dot", item.dot}});
    }
    for (const auto* transitions : {&automaton.shifts(state), &automaton.gotos(state)}) {
        for (const cfg::LrTransition transition : *transitions) {
            json[transition.symbol.is_terminal() ? "shifts" : "gotos"][automaton.grammar().name(transition.symbol)] =
                transition.target;
        }
    }
    for (const std::uint32_t index : cfg::indices(automaton.reductions(state))) {
        json["reductions"].push_back({{"rule", rule_index_json(automaton.reductions(state)[index])},
                                      {"on", set_json(automaton.grammar(), parser.table.lookaheads(state)[index])}});
    }
    return json;
}

} // namespace

std::string added_start_name(const cfg::Grammar& grammar) {
    std::string name = grammar.variable_name(grammar.start()) + "'";
    while (grammar.variable_names().contains(name)) {
        name += "'";
    }
    return name;
}

Page lr_page(const Snapshot& snapshot, cfg::LrMethod method, cfg::Budget& budget, const Wording& say) {
    const LrParser parser(snapshot.grammar(), method, budget);
    const LrWriter writer(snapshot, parser, say);
    const std::string_view label = lr_method_labels.at(static_cast<std::size_t>(method));
    Page page{
        {},
        {Heading{say(msg::lr_automaton_title)}, Paragraph{fill(say, msg::lr_automaton_why, {writer.added_rule()})}}};
    if (parser.is_small()) {
        page.blocks.insert(page.blocks.end(),
                           {writer.states(), Heading{say(msg::lr_table_title, label)},
                            Paragraph{say(msg::lr_table_why)}, writer.numbered_rules(), writer.actions()});
    } else {
        page.add(Paragraph{say(msg::too_large_to_show)});
    }
    page.add(Heading{say(msg::conflicts_title)});
    List conflicts;
    for (const LrClash& clash : clashes_of(parser.table, budget)) {
        conflicts.items.push_back(writer.conflict(clash));
    }
    page.add(conflicts.items.empty() ? Block(Paragraph{say(msg::lr_no_conflict, label)}) : Block(std::move(conflicts)));
    return page;
}

Json lr_json(const cfg::Grammar& grammar, cfg::LrMethod method, cfg::Budget& budget) {
    const LrParser parser(grammar, method, budget);
    Json json = {{"method", lr_method_names.at(static_cast<std::size_t>(method))},
                 {"state_count", parser.automaton.states().size()},
                 {"states", nullptr},
                 {"conflicts", Json::array()}};
    for (const cfg::LrState state : parser.is_small() ? parser.automaton.states() : cfg::Indices()) {
        json["states"].push_back(state_json(parser, state));
    }
    for (const LrClash& clash : clashes_of(parser.table, budget)) {
        Json rules = Json::array();
        std::transform(clash.actions.reductions.begin(), clash.actions.reductions.end(), std::back_inserter(rules),
                       rule_index_json);
        json["conflicts"].push_back({{"state", clash.state},
                                     {"prefix", form_json(grammar, parser.automaton.prefix(clash.state))},
                                     {"on", set_json(grammar, clash.lookaheads)},
                                     {"shift", clash.actions.shift != cfg::none},
                                     {"reductions", std::move(rules)}});
    }
    return json;
}

} // namespace cfgls
