// The automata of a grammar, for Graphviz.
#include "grammar_core/analysis/lr/automaton.hpp"
#include "grammar_core/automata/minimize.hpp"
#include "grammar_core/automata/regular_grammar.hpp"
#include "grammar_core/notation/pda/notation.hpp"
#include "grammar_core/pushdown/conversions.hpp"
#include "server/features/panel/sections.hpp"
#include "server/render/diagram.hpp"
#include "server/render/messages/analysis.hpp"
#include "server/render/messages/panel.hpp"
#include "server/render/pictures.hpp"

#include <fmt/format.h>

namespace cfgls::panel {
namespace {

/// Graphviz would keep the page busy for seconds with more.
constexpr std::size_t most_states = 80;
constexpr std::size_t most_arrows = 300;
constexpr std::size_t longest_dot = 100'000;

void add_graph(View& view, std::size_t states, std::size_t arrows, const std::function<std::string()>& write,
               const Wording& say) {
    std::string dot = states <= most_states && arrows <= most_arrows ? write() : "";
    if (dot.empty() || dot.size() > longest_dot) {
        view.add_text(say(msg::panel_too_large_to_draw, states, arrows));
    } else {
        view.add(Graph{std::move(dot)});
    }
}

/// Each state is a box with its number and its items, one to a line.
std::string lr_dot(const cfg::LrAutomaton& automaton, const GrammarText& text, const std::string& added_start) {
    std::string dot = "digraph automaton {\n  node [shape=box, style=rounded, fontname=Courier, fontsize=12];\n"
                      "  edge [fontname=Courier, fontsize=12];\n";
    for (const cfg::LrState state : automaton.states()) {
        std::string label = std::to_string(state) + "\\n";
        for (const cfg::LrItem item : automaton.items(state)) {
            const cfg::BodyView body = automaton.body(item.rule);
            const std::string head =
                item.rule == cfg::accept_rule ? added_start : text.variable(text.grammar().head(item.rule));
            const std::string before = item.dot == 0 ? "" : text.form(body.first(item.dot)) + " ";
            const std::string after = item.dot == body.size() ? "" : " " + text.form(body.subspan(item.dot));
            const std::string quoted = dot_string(fmt::format("{} → {}•{}", head, before, after));
            label += quoted.substr(1, quoted.size() - 2) + "\\l";
        }
        dot += fmt::format("  s{} [label=\"{}\"];\n", state, label);
        for (const auto* transitions : {&automaton.gotos(state), &automaton.shifts(state)}) {
            for (const cfg::LrTransition& transition : *transitions) {
                dot += fmt::format("  s{} -> s{} [label={}];\n", state, transition.target,
                                   dot_string(" " + text.form({&transition.symbol, 1})));
            }
        }
    }
    return dot + "}\n";
}

void add_lr_automaton(View& view, const Question& question) {
    const cfg::Grammar& grammar = question.snapshot.grammar();
    const GrammarText& text = question.snapshot.text();
    const cfg::LrAutomaton automaton(grammar, question.budget);
    std::string added_start = grammar.variable_name(grammar.start()) + "'";
    while (grammar.variable_names().contains(added_start)) {
        added_start += "'";
    }
    std::size_t arrows = 0;
    for (const cfg::LrState state : automaton.states()) {
        arrows += automaton.shifts(state).size() + automaton.gotos(state).size();
    }
    view.add_text(question.say()(msg::lr_automaton_why, added_start + " → " + text.variable(grammar.start())));
    add_graph(
        view, automaton.states().size(), arrows, [&] { return lr_dot(automaton, text, added_start); }, question.say());
}

void add_diagram_graph(View& view, const Diagram& diagram, const Wording& say) {
    add_graph(view, diagram.states.size(), diagram.arrows.size(), [&] { return diagram_dot(diagram); }, say);
}

void add_pushdown_automaton(View& view, const Question& question) {
    const cfg::Pushdown automaton = cfg::pushdown_of_grammar(question.snapshot.grammar(), cfg::Acceptance::final_state);
    const cfg::PushdownWriter writer(automaton);
    Diagram diagram{.stacks_labels = true};
    for (const cfg::State state : cfg::indices(automaton.states)) {
        diagram.states.push_back({automaton.states[state], state == automaton.initial, automaton.is_final[state]});
    }
    for (const cfg::Move& move : automaton.moves) {
        diagram.arrows.push_back({move.from, cfg::size32(diagram.letters), move.to});
        diagram.letters.push_back({fmt::format("{}, {} / {}", writer.letter(move.letter), writer.stack({&move.pop, 1}),
                                               writer.stack(move.push))});
    }
    view.add_text(question.say()(msg::panel_pushdown_legend));
    add_diagram_graph(view, diagram, question.say());
}

void add_minimal_automaton(View& view, const Question& question) {
    const cfg::Grammar& grammar = question.snapshot.grammar();
    cfg::Budget& budget = question.budget;
    const std::optional<cfg::Nfa> found = cfg::automaton_of_grammar(grammar, budget);
    if (!found) {
        view.add_text(question.say()(msg::panel_no_finite_automaton));
        return;
    }
    const cfg::Dfa minimal = cfg::minimize(cfg::determinize(*found, grammar.terminals().size(), budget), budget);
    view.add_text(question.say()(msg::panel_sink_left_out));
    add_diagram_graph(view, diagram_of(cfg::trim(cfg::to_nfa(minimal, budget)), grammar.terminal_names()),
                      question.say());
}

} // namespace

View automaton(const Question& question) {
    const Wording say = question.say();
    return show_chosen(
        {{{"lr0", say(msg::lr_automaton_title)}, [&](View& view) { add_lr_automaton(view, question); }},
         {{"pushdown", say(msg::panel_pushdown_automaton)},
          [&](View& view) { add_pushdown_automaton(view, question); }},
         {{"minimal", say(msg::panel_minimal_automaton)}, [&](View& view) { add_minimal_automaton(view, question); }}},
        question);
}

} // namespace cfgls::panel
