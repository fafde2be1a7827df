#include "server/question/operands.hpp"

#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"
#include "server/question/messages.hpp"
#include "server/question/topic.hpp"

namespace cfgls {

constexpr Option draw_automaton_option{"--draw", "AS", msg::draw_automaton_help};

void forbid_together(const Question& question, std::string_view option,
                     std::initializer_list<std::string_view> others) {
    for (const std::string_view other : others) {
        if (question.has(option) && question.has(other)) {
            throw Failure(question.say(msg::options_clash, option, other));
        }
    }
}

void forbid_second_standard_input(const Question& question, const std::vector<std::string>& paths) {
    if (std::count(paths.begin(), paths.end(), "-") > 1) {
        throw Failure(question.say(msg::input_used_twice));
    }
}

Failure located_failure(const Question& question, std::string_view label, std::string_view text, const BadInput& bad) {
    return Failure(
        question.say(msg::argument_fault, label, cfg::code_points(text.substr(0, bad.offset)).size() + 1, bad.what()));
}

cfg::Regex expression_argument(const Question& question, const std::string& text, const cfg::NameTable& terminals,
                               cfg::Budget& budget) {
    try {
        cfg::Regex regex = read_expression(text, terminals, budget, question.say);
        for (const std::string& doubt : doubts_about_expression(text, regex, terminals, question.say)) {
            question.note(doubt);
        }
        return regex;
    } catch (const BadInput& bad) {
        throw located_failure(question, "REGEX", text, bad);
    }
}

bool draw_if_asked(const Question& question, const Diagram& diagram) {
    enum class DrawnAs : std::uint8_t { table, dot, tikz };
    const std::optional<std::size_t> choice = question.choice("--draw", {"table", "dot", "tikz"});
    if (!choice) {
        return false;
    }
    forbid_together(question, "--draw", {"--json"});
    switch (static_cast<DrawnAs>(*choice)) {
    case DrawnAs::table: question.show({{}, {diagram_table(diagram, question.say)}}); break;
    case DrawnAs::dot: question.print(diagram_dot(diagram)); break;
    case DrawnAs::tikz:
        if (diagram.states.size() > max_drawn_states) {
            throw Failure(question.say(msg::too_many_to_draw, diagram.states.size(), max_drawn_states));
        }
        question.print("% \\usepackage{amsmath,amssymb,tikz} \\usetikzlibrary{automata}\n" + diagram_tikz(diagram) +
                       "\n");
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

void require_operands(const Question& question, std::size_t count, const std::string& synopsis) {
    if (question.operands.size() != count) {
        const std::string fault = question.operands.size() < count
                                      ? question.say(msg::missing_operand)
                                      : question.say(msg::extra_operand, question.operands[count]);
        throw Failure(fault + "\n" + question.say(msg::usage, synopsis));
    }
}

std::uint32_t number_within(const Question& question, const std::string& text, std::string_view what,
                            std::uint32_t least, std::uint32_t most) {
    const bool is_number = cfg::is_number(text) && text.size() < 10;
    const std::size_t number = is_number ? question.as_count(text, what) : cfg::none;
    if (number < least || number > most) {
        throw Failure(question.say(msg::number_past_limit, what, least, most));
    }
    return static_cast<std::uint32_t>(number);
}

} // namespace cfgls
