#include "server/cli/questions.hpp"

#include "grammar_core/text/unicode.hpp"
#include "server/render/messages/question_commands.hpp"

namespace cfgls {

constexpr Option draw_automaton_option{"--draw", "AS", msg::draw_automaton_help};

cfg::Budget answer_budget(const Invocation& call) { return call.seconds() > 0 ? call.budget() : Invocation().budget(); }

void forbid_together(const Invocation& call, std::string_view option, std::initializer_list<std::string_view> others) {
    for (const std::string_view other : others) {
        if (call.has(option) && call.has(other)) {
            throw Failure(call.say(msg::options_clash, option, other));
        }
    }
}

void forbid_second_standard_input(const Invocation& call, const std::vector<std::string>& paths) {
    if (std::count(paths.begin(), paths.end(), "-") > 1) {
        throw Failure(call.say(msg::input_used_twice));
    }
}

Failure located_failure(const Invocation& call, std::string_view label, std::string_view text, const BadInput& bad) {
    return Failure(
        call.say(msg::argument_fault, label, cfg::code_points(text.substr(0, bad.offset)).size() + 1, bad.what()));
}

cfg::Regex expression_argument(const Invocation& call, const std::string& text, const cfg::NameTable& terminals,
                               cfg::Budget& budget) {
    try {
        cfg::Regex regex = read_expression(text, terminals, budget, call.say);
        for (const std::string& doubt : doubts_about_expression(text, regex, terminals, call.say)) {
            warn(call.say(msg::note, doubt));
        }
        return regex;
    } catch (const BadInput& bad) {
        throw located_failure(call, "REGEX", text, bad);
    }
}

bool draw_if_asked(const Invocation& call, const Diagram& diagram) {
    enum class Drawing : std::uint8_t { table, dot, tikz };
    const std::optional<std::size_t> choice = call.choice("--draw", {"table", "dot", "tikz"});
    if (!choice) {
        return false;
    }
    forbid_together(call, "--draw", {"--json"});
    switch (static_cast<Drawing>(*choice)) {
    case Drawing::table: print(render({{}, {diagram_table(diagram, call.say)}}, call.format())); break;
    case Drawing::dot: print(diagram_dot(diagram)); break;
    case Drawing::tikz:
        if (diagram.states.size() > max_drawn_states) {
            throw Failure(call.say(msg::too_many_to_draw, diagram.states.size(), max_drawn_states));
        }
        print("% \\usepackage{amsmath,amssymb,tikz} \\usetikzlibrary{automata}\n" + diagram_tikz(diagram) + "\n");
    }
    return true;
}

std::vector<std::string_view> lines_of(std::string_view text) {
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        lines.push_back(text.substr(0, text.find_first_of("\r\n")));
        text.remove_prefix(lines.back().size());
        text.remove_prefix(std::min<std::size_t>(text.size(), text.starts_with("\r\n") ? 2 : 1));
    }
    return lines;
}

} // namespace cfgls
