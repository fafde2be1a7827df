#include "server/topics/pushdown/pushdown.hpp"

#include "grammar_core/automata/state_elimination.hpp"
#include "grammar_core/notation/pda/notation.hpp"
#include "grammar_core/notation/pda/tokens.hpp"
#include "grammar_core/pushdown/configurations.hpp"
#include "grammar_core/text/spelling.hpp"
#include "server/question/question.hpp"
#include "server/question/typed_input.hpp"
#include "server/render/grammar_json.hpp"
#include "server/render/latex.hpp"
#include "server/render/messages.hpp"
#include "server/topics/membership/membership.hpp"
#include "server/topics/membership/messages.hpp"
#include "server/topics/pushdown/messages.hpp"

namespace cfgls {
namespace {

class PushdownFormulas {
public:
    explicit PushdownFormulas(const cfg::Pushdown& automaton) : automaton_(automaton), writer_(automaton) {}

    Text state(cfg::State state) const { return state_formula(automaton_.states[state]); }
    Text letter(cfg::Terminal letter) const {
        return letter == cfg::none ? formula("ε")
                                   : Text(writer_.letter(letter), latex_terminal(automaton_.letters[letter]));
    }

    Text stack(std::span<const cfg::StackSymbol> symbols) const {
        std::string latex;
        for (const cfg::StackSymbol symbol : symbols) {
            const std::string& name = automaton_.stack_symbols[symbol];
            const bool is_terminal = automaton_.letters.contains(name) || !cfg::is_plain_name(name);
            latex.append(latex.empty() ? "" : "\\,").append(is_terminal ? latex_terminal(name) : latex_variable(name));
        }
        return symbols.empty() ? formula("ε") : Text(writer_.stack(symbols), latex);
    }

    Text move(const cfg::Move& move) const {
        const Text comma = formula(", ");
        return formula("δ(") + state(move.from) + comma + letter(move.letter) + comma + stack({&move.pop, 1}) +
               Text(") ∋ (", ") \\ni (") + state(move.to) + comma + stack(move.push) + formula(")");
    }

private:
    const cfg::Pushdown& automaton_;
    cfg::PushdownWriter writer_;
};

Json pushdown_names_json(const cfg::NameTable& names) { return std::vector(names.begin(), names.end()); }

/// The first states are those of the pushdown automaton; the others are s1, s2, ….
Diagram configuration_diagram(const cfg::Pushdown& automaton, const cfg::Nfa& configurations) {
    const PushdownFormulas formulas(automaton);
    Diagram diagram = diagram_of(configurations, {}, automaton.stack_symbols);
    cfg::NameTable names = automaton.states;
    for (std::uint32_t number = 1; names.size() < diagram.states.size(); ++number) {
        names.add("s" + std::to_string(number));
    }
    for (const cfg::State state : configurations.states()) {
        diagram.states[state] = {state_formula(names[state]), state < automaton.states.size(),
                                 configurations.accepting[state]};
    }
    for (Diagram::Letter& letter : diagram.letters) {
        letter.label = formulas.stack(cfg::Stack{automaton.stack_symbols.find(letter.name)});
    }
    return diagram;
}

cfg::Regex read_configurations(const cfg::Pushdown& automaton, std::string_view expression, cfg::Budget& budget,
                               const Wording& say) {
    const cfg::NameTable names = cfg::configuration_names(automaton);
    std::string text = cfg::with_plain_digits(expression);
    const std::string_view any_symbol = "Γ";
    for (std::size_t at = text.find(any_symbol); at != std::string::npos && !names.contains(any_symbol);
         at = text.find(any_symbol, at)) {
        text.replace(at, any_symbol.size(), "Σ");
    }
    cfg::Regex regex = read_expression(text, names, budget, say);
    if (regex.terminals.size() > names.size()) {
        const std::string& name = regex.terminals[names.size()];
        throw BadInput(say(msg::pda_unknown_name, terminal_formula(name).plain()),
                       std::min(text.find(name), text.size()), name.size());
    }
    return regex;
}

} // namespace

Text run_sentences(const cfg::Pushdown& automaton, const cfg::WordSplit& typed, const cfg::Run& run,
                   const Wording& say) {
    const std::string way =
        say(automaton.acceptance == cfg::Acceptance::final_state ? msg::by_final_state : msg::by_empty_stack);
    Text text = fill(say, run.rejection ? msg::pda_rejects : msg::pda_accepts,
                     {pieces_formula(typed.pieces, automaton.letters), way});
    if (const cfg::WordPiece* foreign = typed.foreign()) {
        return text + " " + fill(say, msg::pda_foreign_letter, {piece_formula(*foreign)});
    }
    return run.rejection ? text + " " + explain_rejection(typed, *run.rejection, automaton.letters, say) : text;
}

Page run_page(const cfg::Pushdown& automaton, const cfg::WordSplit& typed, const cfg::Run& run, const Wording& say) {
    constexpr std::size_t most_moves = 500;
    constexpr std::size_t highest_stack = 1000;
    Page page{{}, {Paragraph{run_sentences(automaton, typed, run, say)}}};
    if (run.rejection) {
        return page;
    }
    const PushdownFormulas formulas(automaton);
    Table table{{{say(msg::step_column), say(msg::state_column), say(msg::input_column), say(msg::stack_column),
                  say(msg::move_column)}}};
    cfg::State state = automaton.initial;
    cfg::Stack stack{automaton.bottom};
    std::span<const cfg::WordPiece> rest = typed.pieces;
    const auto add_row = [&](const Text& next_move) {
        table.rows.push_back({std::to_string(table.rows.size() - 1), formulas.state(state),
                              pieces_formula(rest, automaton.letters), formulas.stack(stack), next_move});
    };
    for (const std::uint32_t index : run.moves) {
        if (run.moves.size() > most_moves || stack.size() > highest_stack) {
            page.add(Paragraph{say(msg::too_large_to_show)});
            return page;
        }
        const cfg::Move& move = automaton.moves[index];
        add_row(formulas.move(move));
        state = move.to;
        stack.insert(stack.erase(stack.begin()), move.push.begin(), move.push.end());
        rest = rest.subspan(move.letter == cfg::none ? 0 : 1);
    }
    add_row({});
    page.add(std::move(table));
    return page;
}

Diagram pushdown_diagram(const cfg::Pushdown& automaton) {
    const PushdownFormulas formulas(automaton);
    Diagram diagram{.stacks_labels = true};
    for (const cfg::State state : cfg::indices(automaton.states)) {
        diagram.states.push_back({formulas.state(state), state == automaton.initial,
                                  automaton.acceptance == cfg::Acceptance::final_state && automaton.is_final[state]});
    }
    for (const cfg::Move& move : automaton.moves) {
        diagram.arrows.push_back({move.from, cfg::size32(diagram.letters), move.to});
        diagram.letters.push_back({formulas.letter(move.letter) + formula(", ") + formulas.stack({&move.pop, 1}) +
                                   formula(" / ") + formulas.stack(move.push)});
    }
    return diagram;
}

Page pushdown_page(const cfg::Pushdown& automaton) {
    const std::string text = cfg::PushdownWriter(automaton).text();
    std::string latex = "\\begin{flushleft}\\ttfamily\n";
    for (const char* line = text.c_str(); *line != '\0';) {
        const std::string_view content(line, std::string_view(line).find('\n'));
        latex += content.empty() ? "" : latex_text(content) + "\\par\n";
        line += content.size() + 1;
    }
    Page page{{}, {Display{text, latex + "\\end{flushleft}\n"}}};
    add_picture(page, pushdown_diagram(automaton));
    return page;
}

Json move_json(const cfg::Pushdown& automaton, const cfg::Move& move) {
    Json push = Json::array();
    for (const cfg::StackSymbol symbol : move.push) {
        push.push_back(automaton.stack_symbols[symbol]);
    }
    return {{"from", automaton.states[move.from]},
            {"read", move.letter == cfg::none ? Json() : Json(automaton.letters[move.letter])},
            {"pop", automaton.stack_symbols[move.pop]},
            {"to", automaton.states[move.to]},
            {"push", std::move(push)}};
}

Json pushdown_json(const cfg::Pushdown& automaton) {
    Json json = {{"states", pushdown_names_json(automaton.states)},
                 {"letters", pushdown_names_json(automaton.letters)},
                 {"stack_symbols", pushdown_names_json(automaton.stack_symbols)},
                 {"initial", automaton.states[automaton.initial]},
                 {"bottom", automaton.stack_symbols[automaton.bottom]},
                 {"final", Json::array()},
                 {"accept", automaton.acceptance == cfg::Acceptance::final_state ? "final-state" : "empty-stack"},
                 {"moves", Json::array()}};
    for (const cfg::State state : cfg::indices(automaton.states)) {
        if (automaton.is_final[state]) {
            json["final"].push_back(automaton.states[state]);
        }
    }
    for (const cfg::Move& move : automaton.moves) {
        json["moves"].push_back(move_json(automaton, move));
    }
    return json;
}

PushdownSaturation saturate_configurations(const cfg::Pushdown& automaton, std::string_view expression,
                                           cfg::Budget& budget, const Wording& say) {
    const cfg::Nfa given =
        cfg::configuration_automaton(automaton, read_configurations(automaton, expression, budget, say), budget);
    if (std::find(given.accepting.begin(), given.accepting.end(), true) == given.accepting.end()) {
        throw BadInput(say(msg::pda_no_configuration), 0, expression.size());
    }
    PushdownSaturation result;
    const cfg::Nfa before = cfg::prestar(automaton, given, budget, &result.saturation.rounds);
    if (before.transitions.size() > max_saturated_transitions) {
        throw cfg::Exhausted(cfg::Resource::result_size);
    }
    result.saturation.given = configuration_diagram(automaton, given);
    result.saturation.saturated = configuration_diagram(automaton, before);
    result.saturation.holds_start = cfg::stacks_of_state(before, automaton.initial)
                                        .accepts(cfg::Body{cfg::Symbol::terminal(automaton.bottom)}, budget);
    for (const cfg::State state : cfg::indices(automaton.states)) {
        result.stacks.push_back(unless_too_large(budget, [&](cfg::Budget& share) {
            return cfg::regex_of_automaton(cfg::stacks_of_state(before, state), automaton.stack_symbols, share,
                                           cfg::LongNames::spaced);
        }));
    }
    return result;
}

Page configurations_page(const cfg::Pushdown& automaton, std::string_view expression, const PushdownSaturation& result,
                         const Wording& say) {
    const PushdownFormulas formulas(automaton);
    const Text name = expression_formula(expression);
    const RoundWording wording{say(msg::move_column),
                               [&](cfg::Symbol symbol) { return formulas.stack(cfg::Stack{symbol.index()}); },
                               [&](std::uint32_t move) { return formulas.move(automaton.moves[move]); }};
    Page page{{}, {Paragraph{say(msg::pda_saturation_why)}}};
    add_saturation(page, result.saturation, name, wording, say);
    Table table{{{say(msg::state_column), say(msg::stacks_column)}}};
    for (const cfg::State state : cfg::indices(automaton.states)) {
        const std::optional<std::string>& stacks = result.stacks[state];
        table.rows.push_back({formulas.state(state), stacks ? verbatim(*stacks) : Text(say(msg::too_large_to_show))});
    }
    page.add(std::move(table));
    const Text initial = formula("(") + formulas.state(automaton.initial) + formula(", ") +
                         formulas.stack({&automaton.bottom, 1}) + formula(")");
    page.add(Paragraph{in_prestar(initial, result.saturation.holds_start, name) + "."});
    return page;
}

} // namespace cfgls
