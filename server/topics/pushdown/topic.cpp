#include "server/topics/pushdown/topic.hpp"

#include "server/question/messages.hpp"
#include "server/question/new_grammar.hpp"
#include "server/question/operands.hpp"
#include "server/render/grammar_json.hpp"
#include "server/render/graph_view.hpp"
#include "server/topics/pushdown/messages.hpp"
#include "server/topics/pushdown/pushdown.hpp"

namespace cfgls {
namespace {

std::optional<cfg::Acceptance> acceptance_asked(const Question& question) {
    const std::optional<std::size_t> index = question.choice("--accept", {"final-state", "empty-stack"});
    return index ? std::optional(static_cast<cfg::Acceptance>(*index)) : std::nullopt;
}

/// With the acceptance that --accept asks for.
cfg::Pushdown load_pushdown(const Question& question, const cfg::Budget& budget) {
    cfg::Pushdown automaton = question.front.read_automaton(question.operands[1], budget);
    const cfg::Acceptance written =
        std::exchange(automaton.acceptance, acceptance_asked(question).value_or(automaton.acceptance));
    if (written != automaton.acceptance && written == cfg::Acceptance::empty_stack &&
        std::count(automaton.is_final.begin(), automaton.is_final.end(), true) == 0) {
        question.note(question.say(msg::pda_no_final_state));
    }
    return automaton;
}

void print_pushdown(const Question& question, const cfg::Pushdown& automaton) {
    if (draw_if_asked(question, pushdown_diagram(automaton))) {
        return;
    }
    question.give([&] { return Json{{"automaton", pushdown_json(automaton)}}; },
                  [&] { return pushdown_page(automaton); });
}

void print_run(const Question& question, const cfg::Pushdown& automaton, cfg::Budget& budget) {
    const cfg::WordSplit typed =
        read_word(question.operands[2], cfg::WordSplitter(automaton.letters), budget, question.say);
    const cfg::Run run = cfg::PushdownRunner(automaton, budget).run(typed.word(), budget);
    if (!question.wants_json()) {
        question.show(run_page(automaton, typed, run, question.say));
        return;
    }
    Json moves = run.rejection ? Json() : Json::array();
    for (const std::uint32_t move : run.moves) {
        moves.push_back(move_json(automaton, automaton.moves[move]));
    }
    question.print_json({{"accepted", !run.rejection}, {"moves", std::move(moves)}});
}

void print_configurations(const Question& question, const cfg::Pushdown& automaton, cfg::Budget& budget) {
    const PushdownSaturation result = saturate_configurations(automaton, question.operands[2], budget, question.say);
    if (draw_if_asked(question, result.saturation.saturated)) {
        return;
    }
    if (!question.wants_json()) {
        question.show(configurations_page(automaton, question.operands[2], result, question.say));
        return;
    }
    Json json = saturation_json(result.saturation, automaton.stack_symbols,
                                [&](std::uint32_t move) { return move_json(automaton, automaton.moves[move]); });
    json["contains_start"] = result.saturation.holds_start;
    for (const cfg::State state : cfg::indices(automaton.states)) {
        const std::optional<std::string>& stacks = result.stacks[state];
        json["stacks"][automaton.states[state]] = stacks ? Json(*stacks) : Json();
    }
    question.print_json(json);
}

void add_pushdown_automaton(panel::View& view, const PanelQuestion& question) {
    view.add_text(question.say(msg::panel_pushdown_legend));
    add_diagram_graph(
        view, pushdown_diagram(cfg::pushdown_of_grammar(question.snapshot.grammar(), cfg::Acceptance::final_state)),
        question.say);
}

std::vector<Exercise> pushdown_exercises(const Snapshot& /*snapshot*/, const Wording& say) {
    return {{"pushdown", say(msg::pushdown_title), {"from", open_file}, {}, false}};
}

ExitStatus answer_pda(const Question& question) {
    enum class Task : std::uint8_t { run, grammar, prestar, show, from };
    constexpr std::array arguments = {" FILE WORD", " FILE", " FILE REGEX", " FILE", " GRAMMAR"};
    const std::size_t index =
        question.as_choice(question.operands[0], "OP", {"run", "grammar", "prestar", "show", "from"});
    const auto task = static_cast<Task>(index);
    require_operands(question, task == Task::run || task == Task::prestar ? 3 : 2,
                     "pda " + question.operands[0] + arguments.at(index));
    if (question.has("--draw") && (task == Task::run || task == Task::grammar)) {
        throw Failure(question.say(msg::options_clash, "--draw", "pda " + question.operands[0]));
    }
    if (task == Task::from) {
        print_pushdown(question,
                       cfg::pushdown_of_grammar(question.expanded_grammar(question.operands[1])->grammar(),
                                                acceptance_asked(question).value_or(cfg::Acceptance::empty_stack)));
        return ExitStatus::answered;
    }
    cfg::Budget budget = question.answer_budget();
    const cfg::Pushdown automaton = load_pushdown(question, budget);
    try {
        switch (task) {
        case Task::run: print_run(question, automaton, budget); break;
        case Task::grammar: print_new_grammar(question, cfg::grammar_of_pushdown(automaton, budget).grammar); break;
        case Task::prestar: print_configurations(question, automaton, budget); break;
        default: print_pushdown(question, automaton);
        }
    } catch (const BadInput& bad) {
        throw located_failure(question, task == Task::run ? "WORD" : "REGEX", question.operands[2], bad);
    }
    return ExitStatus::answered;
}

} // namespace

Topic pda_topic() {
    return {.name = "pda",
            .answer = answer_pda,
            .usage = Usage{Group::construction,
                           "OP FILE [ARG]",
                           msg::pda_summary,
                           {{"--accept", "BY", msg::accept_help}, draw_automaton_option, format_option},
                           msg::pda_details},
            .exercises = pushdown_exercises,
            .drawings = {{"pushdown", msg::panel_pushdown_automaton, 20, add_pushdown_automaton}}};
}

} // namespace cfgls
