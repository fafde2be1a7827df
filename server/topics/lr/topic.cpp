#include "server/topics/lr/topic.hpp"

#include "grammar_core/analysis/lr/automaton.hpp"
#include "server/render/graph_view.hpp"
#include "server/render/pictures.hpp"
#include "server/topics/lr/lr.hpp"
#include "server/topics/lr/messages.hpp"

#include <fmt/format.h>

namespace cfgls {
namespace {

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

void add_lr_automaton(panel::View& view, const PanelQuestion& question) {
    const cfg::Grammar& grammar = question.snapshot.grammar();
    const GrammarText& text = question.snapshot.text();
    const cfg::LrAutomaton automaton(grammar, question.budget);
    const std::string added_start = added_start_name(grammar);
    std::size_t arrows = 0;
    for (const cfg::LrState state : automaton.states()) {
        arrows += automaton.shifts(state).size() + automaton.gotos(state).size();
    }
    view.add_text(question.say(msg::lr_automaton_why, added_start + " → " + text.variable(grammar.start())));
    add_graph(
        view, automaton.states().size(), arrows, [&] { return lr_dot(automaton, text, added_start); }, question.say);
}

/// The command line has this page as a part of `analyze`.
ExitStatus answer_lr(const Question& question) {
    const std::size_t method =
        question.as_choice(question.operands[0], "METHOD", {lr_method_names.begin(), lr_method_names.end()});
    cfg::Budget budget = question.answer_budget();
    question.show(
        lr_page(*question.grammar(question.operands[1]), static_cast<cfg::LrMethod>(method), budget, question.say));
    return ExitStatus::answered;
}

std::vector<Exercise> lr_exercises(const Snapshot& /*snapshot*/, const Wording& say) {
    std::vector<Exercise> exercises;
    for (const std::uint32_t index : cfg::indices(lr_method_names)) {
        const std::string name(lr_method_names.at(index));
        exercises.push_back({name, say(msg::lr_table_title, lr_method_labels.at(index)), {name, open_file}, {}, false});
    }
    return exercises;
}

} // namespace

Topic lr_topic() {
    return {.name = "lr",
            .answer = answer_lr,
            .exercises = lr_exercises,
            .drawings = {{"lr0", msg::lr_automaton_title, 10, add_lr_automaton}}};
}

} // namespace cfgls
