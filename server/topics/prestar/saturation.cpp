#include "server/topics/prestar/saturation.hpp"

#include "grammar_core/automata/prestar_questions.hpp"
#include "server/question/typed_input.hpp"
#include "server/render/grammar_json.hpp"
#include "server/render/messages.hpp"
#include "server/topics/prestar/messages.hpp"

namespace cfgls {
namespace {

Text prestar_of(const Text& name) { return formula("pre*(") + name + formula(")"); }

Block rounds_table(const Saturation& saturation, const RoundWording& wording, const Wording& say) {
    if (saturation.rounds.empty()) {
        return Paragraph{say(msg::nothing_added)};
    }
    if (saturation.saturated.arrows.size() - saturation.given.arrows.size() > max_listed_transitions) {
        return Paragraph{say(msg::too_large_to_show)};
    }
    const auto state = [&](cfg::State number) { return saturation.given.states[number].name; };
    Table table{{{say(msg::round_number_column), say(msg::added_column), wording.rule_column, say(msg::path_column)}}};
    for (const std::uint32_t round : cfg::indices(saturation.rounds)) {
        std::vector<cfg::AddedTransition> added = saturation.rounds[round];
        std::sort(added.begin(), added.end(), [](const cfg::AddedTransition& a, const cfg::AddedTransition& b) {
            return std::tie(a.transition.letter, a.transition.from, a.transition.to) <
                   std::tie(b.transition.letter, b.transition.from, b.transition.to);
        });
        for (const cfg::AddedTransition& one : added) {
            std::vector<Text> path(one.path.size());
            std::transform(one.path.begin(), one.path.end(), path.begin(), state);
            const std::array parts = {state(one.transition.from), wording.letter(one.transition.letter),
                                      state(one.transition.to)};
            table.rows.push_back({&one == added.data() ? std::to_string(round + 1) : "",
                                  formula("(") + join(parts, formula(", ")) + formula(")"), wording.rule(one.rule),
                                  join(path, formula(" → "))});
        }
    }
    return table;
}

RoundWording grammar_wording(const Formulas& formulas, const Wording& say) {
    return {say(msg::rule_column), [&](cfg::Symbol letter) { return formulas.variable(letter.index()); },
            [&](cfg::RuleId rule) { return formulas.rule(rule); }};
}

/// The variables that saturation puts on the way from one state to another.
std::vector<cfg::Variable> variables_between(const Saturation& saturation, cfg::State from, cfg::State to) {
    std::vector<cfg::Variable> variables;
    for (const std::vector<cfg::AddedTransition>& round : saturation.rounds) {
        for (const cfg::AddedTransition& added : round) {
            if (added.transition.from == from && added.transition.to == to) {
                variables.push_back(added.transition.letter.index());
            }
        }
    }
    std::sort(variables.begin(), variables.end());
    return variables;
}

} // namespace

Saturation saturate(const cfg::Grammar& grammar, const cfg::Nfa& automaton, const cfg::NameTable& terminals,
                    cfg::Budget& budget) {
    cfg::BudgetShare share(budget, cfg::Budget::all_steps); // to get the memory back
    Saturation saturation;
    const cfg::Nfa result = cfg::prestar(grammar, automaton, share, &saturation.rounds);
    if (result.transitions.size() > max_saturated_transitions) {
        throw cfg::Exhausted(cfg::Resource::result_size);
    }
    saturation.given = diagram_of(automaton, terminals, grammar.variable_names());
    saturation.saturated = diagram_of(result, terminals, grammar.variable_names());
    saturation.holds_start = result.accepts(cfg::Body{cfg::Symbol::variable(grammar.start())}, share);
    return saturation;
}

void add_saturation(Page& page, const Saturation& saturation, const Text& name, const RoundWording& wording,
                    const Wording& say) {
    page.add(Paragraph{say(msg::table_legend) + " " + fill(say, msg::given_automaton, {name})});
    add_diagram(page, saturation.given, say);
    page.add(rounds_table(saturation, wording, say));
    if (!saturation.rounds.empty()) {
        page.add(Paragraph{fill(say, msg::saturated_automaton, {prestar_of(name)})});
        add_diagram(page, saturation.saturated, say);
    }
}

void add_saturation(Page& page, const Saturation& saturation, const Text& name, const Formulas& formulas,
                    const Wording& say) {
    page.add(Paragraph{say(msg::saturation_why)});
    add_saturation(page, saturation, name, grammar_wording(formulas, say), say);
}

Text in_prestar(const Text& member, bool is_in, const Text& name) {
    return member + formula(is_in ? " ∈ " : " ∉ ") + prestar_of(name);
}

Json saturation_json(const Saturation& saturation, const cfg::NameTable& variables,
                     const std::function<Json(cfg::RuleId)>& reason) {
    const auto state = [&](cfg::State number) { return saturation.given.states[number].name.plain(); };
    Json rounds = Json::array();
    for (const std::vector<cfg::AddedTransition>& round : saturation.rounds) {
        Json& list = rounds.emplace_back(Json::array());
        for (const cfg::AddedTransition& added : round) {
            std::vector<std::string> path(added.path.size());
            std::transform(added.path.begin(), added.path.end(), path.begin(), state);
            list.push_back({{"from", state(added.transition.from)},
                            {"variable", variables[added.transition.letter.index()]},
                            {"to", state(added.transition.to)},
                            {"rule", reason(added.rule)},
                            {"path", path}});
        }
    }
    return {{"automaton", diagram_json(saturation.saturated)}, {"rounds", std::move(rounds)}};
}

Json saturation_json(const Saturation& saturation, const cfg::Grammar& grammar) {
    return saturation_json(saturation, grammar.variable_names(), [&](cfg::RuleId rule) {
        return Json{{"head", grammar.variable_name(grammar.head(rule))},
                    {"body", form_json(grammar, grammar.body(rule))}};
    });
}

Saturation saturate_word(const cfg::Grammar& grammar, const cfg::WordSplit& typed, cfg::Budget& budget) {
    cfg::NameTable terminals = grammar.terminal_names();
    cfg::Body word;
    for (const cfg::WordPiece& piece : typed.pieces) {
        word.push_back(cfg::Symbol::terminal(terminals.add(piece.name)));
    }
    return saturate(grammar, cfg::automaton_of_form(word), terminals, budget);
}

Page word_by_prestar_page(const GrammarText& text, const cfg::WordSplit& typed, const Saturation& saturation,
                          const Wording& say) {
    const Formulas formulas(text);
    const Text start = formulas.variable(text.grammar().start());
    const Text word = pieces_formula(typed.pieces, text.grammar().terminal_names());
    const Text name = formula("{") + word + formula("}");
    Page page{{}, {Paragraph{fill(say, msg::member_by_prestar, {in_prestar(start, true, formula("{w}"))})}}};
    add_saturation(page, saturation, name, formulas, say);
    page.add(Paragraph{in_prestar(start, saturation.holds_start, name) + ". " +
                       fill(say, saturation.holds_start ? msg::is_member : msg::is_not_member, {word})});
    return page;
}

Page variables_by_prestar_page(const GrammarText& text, cfg::Budget& budget, const Wording& say) {
    const cfg::Grammar& grammar = text.grammar();
    const Formulas formulas(text);
    Page page{say(msg::prestar_sets_title), {Paragraph{say(msg::saturation_why)}}};
    const auto add_set = [&](const Message& title, const std::vector<cfg::Variable>& members) {
        page.add(Paragraph{fill(say, msg::labelled, {say(title), formulas.variable_set(members)})});
    };
    const auto add_part = [&](const Message& title, const Message& why, const cfg::Nfa& automaton,
                              std::string_view name) {
        const Saturation saturation = saturate(grammar, automaton, grammar.terminal_names(), budget);
        page.add(Heading{say(title)});
        page.add(Paragraph{fill(say, why, {in_prestar(formula("X"), true, formula(name))})});
        page.add(rounds_table(saturation, grammar_wording(formulas, say), say));
        add_set(title, variables_between(saturation, 0, 0));
        return variables_between(saturation, 0, 0);
    };
    add_part(msg::nullable_prestar_title, msg::nullable_by_prestar, cfg::automaton_of_form({}), "{ε}");
    const std::vector<cfg::Variable> productive =
        add_part(msg::productive_prestar_title, msg::productive_by_prestar, cfg::automaton_of_all_words(grammar), "T*");

    page.add(Heading{say(msg::useful_title)});
    page.add(Paragraph{
        fill(say, msg::useful_by_prestar, {in_prestar(formulas.variable(grammar.start()), true, formula("T* X T*"))})});
    Table table{{{formula("X"), say(msg::crossing_column), say(msg::useful_column)}}};
    std::vector<cfg::Variable> useful;
    for (const cfg::Variable variable : productive) {
        const Saturation saturation =
            saturate(grammar, cfg::automaton_around(grammar, variable), grammar.terminal_names(), budget);
        std::vector<cfg::Variable> crossing = variables_between(saturation, 0, 1);
        crossing.push_back(variable);
        table.rows.push_back({formulas.variable(variable), formulas.variable_set(crossing),
                              say(saturation.holds_start ? msg::yes : msg::no)});
        if (saturation.holds_start) {
            useful.push_back(variable);
        }
    }
    page.add(std::move(table));
    add_set(msg::useful_title, useful);
    return page;
}

} // namespace cfgls
