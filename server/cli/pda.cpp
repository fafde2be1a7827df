#include "server/cli/commands.hpp"
#include "server/cli/constructions.hpp"
#include "server/cli/input.hpp"
#include "server/features/course/pushdown.hpp"
#include "server/render/grammar_json.hpp"
#include "server/render/messages/commands.hpp"
#include "server/render/messages/course_commands.hpp"
#include "server/render/messages/pushdown.hpp"
#include "server/render/messages/question_commands.hpp"

namespace cfgls {
namespace {

std::optional<cfg::Acceptance> acceptance_asked(const Invocation& call) {
    const std::optional<std::size_t> index = call.choice("--accept", {"final-state", "empty-stack"});
    return index ? std::optional(static_cast<cfg::Acceptance>(*index)) : std::nullopt;
}

/// Prints the file's warnings. If it has errors, prints them too and throws Failure.
cfg::Pushdown load_pushdown(const Invocation& call, cfg::Budget& budget) {
    const std::string& path = call.operands[1];
    const std::string text = read_input(path, call.say).text;
    cfg::PushdownReading reading = cfg::read_pushdown(text, budget);
    const cfg::Source source(reading.remarks.empty() ? std::string_view() : text);
    for (const Diagnostic& fault : pushdown_faults(reading, call.say)) {
        const std::string shown = diagnostic_text(path, source, fault, is_terminal(2));
        warn(shown.substr(0, fault.severity == Severity::error ? shown.size() - 1 : shown.find('\n')));
    }
    if (reading.has_error()) {
        throw Failure(call.say(msg::stopped_by_syntax, path), ExitStatus::error_found);
    }
    cfg::Pushdown& automaton = reading.automaton;
    const cfg::Acceptance written =
        std::exchange(automaton.acceptance, acceptance_asked(call).value_or(automaton.acceptance));
    if (written != automaton.acceptance && written == cfg::Acceptance::empty_stack &&
        std::count(automaton.is_final.begin(), automaton.is_final.end(), true) == 0) {
        warn(call.say(msg::note, call.say(msg::pda_no_final_state)));
    }
    return std::move(automaton);
}

void print_pushdown(const Invocation& call, const cfg::Pushdown& automaton) {
    if (draw_if_asked(call, pushdown_diagram(automaton))) {
        return;
    }
    if (call.wants_json()) {
        print_json({{"automaton", pushdown_json(automaton)}});
    } else {
        print(render(pushdown_page(automaton), call.format()));
    }
}

void print_run(const Invocation& call, const cfg::Pushdown& automaton, cfg::Budget& budget) {
    const cfg::WordSplit typed = read_word(call.operands[2], cfg::WordSplitter(automaton.letters), budget, call.say);
    const cfg::Run run = cfg::PushdownRunner(automaton, budget).run(typed.word(), budget);
    if (!call.wants_json()) {
        print(render(run_page(automaton, typed, run, call.say), call.format()));
        return;
    }
    Json moves = run.rejection ? Json() : Json::array();
    for (const std::uint32_t move : run.moves) {
        moves.push_back(move_json(automaton, automaton.moves[move]));
    }
    print_json({{"accepted", !run.rejection}, {"moves", std::move(moves)}});
}

void print_configurations(const Invocation& call, const cfg::Pushdown& automaton, cfg::Budget& budget) {
    const PushdownSaturation result = saturate_configurations(automaton, call.operands[2], budget, call.say);
    if (draw_if_asked(call, result.saturation.saturated)) {
        return;
    }
    if (!call.wants_json()) {
        print(render(configurations_page(automaton, call.operands[2], result, call.say), call.format()));
        return;
    }
    Json json = saturation_json(result.saturation, automaton.stack_symbols,
                                [&](std::uint32_t move) { return move_json(automaton, automaton.moves[move]); });
    json["contains_start"] = result.saturation.holds_start;
    for (const cfg::State state : cfg::indices(automaton.states)) {
        const std::optional<std::string>& stacks = result.stacks[state];
        json["stacks"][automaton.states[state]] = stacks ? Json(*stacks) : Json();
    }
    print_json(json);
}

ExitStatus run_pda(const Invocation& call) {
    enum class Task : std::uint8_t { run, grammar, prestar, show, from };
    constexpr std::array arguments = {" FILE WORD", " FILE", " FILE REGEX", " FILE", " GRAMMAR"};
    const std::size_t index = call.as_choice(call.operands[0], "OP", {"run", "grammar", "prestar", "show", "from"});
    const auto task = static_cast<Task>(index);
    require_operands(call, task == Task::run || task == Task::prestar ? 3 : 2,
                     "pda " + call.operands[0] + arguments.at(index));
    if (call.has("--draw") && (task == Task::run || task == Task::grammar)) {
        throw Failure(call.say(msg::options_clash, "--draw", "pda " + call.operands[0]));
    }
    if (task == Task::from) {
        print_pushdown(call, cfg::pushdown_of_grammar(load_grammar(call.operands[1], call.say)->grammar(),
                                                      acceptance_asked(call).value_or(cfg::Acceptance::empty_stack)));
        return ExitStatus::answered;
    }
    cfg::Budget budget = answer_budget(call);
    const cfg::Pushdown automaton = load_pushdown(call, budget);
    try {
        switch (task) {
        case Task::run: print_run(call, automaton, budget); break;
        case Task::grammar: print_new_grammar(call, cfg::grammar_of_pushdown(automaton, budget).grammar); break;
        case Task::prestar: print_configurations(call, automaton, budget); break;
        default: print_pushdown(call, automaton);
        }
    } catch (const BadInput& bad) {
        throw located_failure(call, task == Task::run ? "WORD" : "REGEX", call.operands[2], bad);
    }
    return ExitStatus::answered;
}

} // namespace

Command pda_command() {
    return {"pda",
            Group::construction,
            "OP FILE [ARG]",
            msg::pda_summary,
            {{"--accept", "BY", msg::accept_help}, draw_automaton_option, format_option},
            run_pda,
            msg::pda_details};
}

} // namespace cfgls
