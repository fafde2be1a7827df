#include "server/cli/constructions.hpp"

#include "grammar_core/automata/linear_grammar.hpp"
#include "grammar_core/automata/minimize.hpp"
#include "grammar_core/edit/rewrite.hpp"
#include "grammar_core/text/unicode.hpp"
#include "server/cli/input.hpp"
#include "server/render/messages/actions.hpp"
#include "server/render/messages/commands.hpp"
#include "server/render/messages/course_commands.hpp"
#include "server/render/messages/question_commands.hpp"

namespace cfgls {
namespace {

/// `01`, `0 1`, `{0, 1}` or `'if' 'then' ','`.
cfg::NameTable read_alphabet(const Invocation& call, std::string text, cfg::Budget& budget) {
    if (text.find_first_of("'\"") == std::string::npos && text.find(',') != std::string::npos) {
        std::replace_if(text.begin(), text.end(), [](char c) { return c == ',' || c == '{' || c == '}'; }, ' ');
    }
    const cfg::NameTable no_names;
    cfg::NameTable alphabet;
    for (const cfg::WordPiece& piece : read_word(text, cfg::WordSplitter(no_names), budget, call.say).pieces) {
        alphabet.add(piece.name);
    }
    return alphabet;
}

} // namespace

constexpr Option alphabet_option{"--alphabet", "LETTERS", msg::alphabet_help};

void print_new_grammar(const Invocation& call, const cfg::Grammar& grammar) {
    // Names such as <q0,A,q1> start in lower case, which is no reason to quote letters.
    cfg::Style style = cfg::natural_style(grammar);
    const auto is_small_letter = [&](const std::string& name) {
        return name.size() == 1 && !grammar.variable_names().contains(name) &&
               (std::islower(static_cast<unsigned char>(name[0])) != 0 ||
                cfg::is_digit(static_cast<unsigned char>(name[0])));
    };
    if (std::all_of(grammar.terminal_names().begin(), grammar.terminal_names().end(), is_small_letter)) {
        style.quote = 0;
    }
    const cfg::Reading result = cfg::print(grammar, style);
    if (result.source.size() > max_file_size) {
        throw cfg::Exhausted(cfg::Resource::result_size);
    }
    if (grammar.rules().empty() && !call.wants_json()) {
        print("// " + call.say(msg::no_rule_is_left, grammar.variable_name(grammar.start())) + "\n");
    }
    print_grammar(call, result);
}

cfg::Regex expression_over_alphabet(const Invocation& call, const std::string& text, bool uses_other_letters,
                                    cfg::Budget& budget) {
    const auto given = call.options.find("--alphabet");
    if (given != call.options.end()) {
        const cfg::NameTable alphabet = read_alphabet(call, given->second, budget);
        try {
            if (const cfg::Regex regex = read_expression(text, alphabet, budget, call.say);
                regex.terminals.size() > alphabet.size()) {
                throw Failure(
                    call.say(msg::outside_alphabet, terminal_formula(regex.terminals[alphabet.size()]).plain()));
            }
        } catch (const BadInput& bad) {
            throw located_failure(call, "REGEX", text, bad);
        }
        return expression_argument(call, text, alphabet, budget);
    }
    cfg::Regex regex = expression_argument(call, text, {}, budget);
    const bool has_any = std::any_of(regex.postfix.begin(), regex.postfix.end(), [](const cfg::Regex::Node& node) {
        return node.kind == cfg::Regex::Kind::any_terminal;
    });
    if (has_any || (uses_other_letters && regex.terminals.size() < 2)) {
        std::vector<Text> letters(regex.terminals.size());
        std::transform(regex.terminals.begin(), regex.terminals.end(), letters.begin(), terminal_formula);
        warn(call.say(msg::note, call.say(msg::alphabet_taken, set_formula(letters).plain())));
    }
    return regex;
}

void print_regular_language(const Invocation& call, const cfg::Nfa& automaton, const cfg::NameTable& terminals,
                            cfg::Budget& budget) {
    const cfg::Nfa small = cfg::compact(automaton, terminals.size(), budget);
    if (!call.has("--draw") || !draw_if_asked(call, diagram_of(small, terminals))) {
        print_new_grammar(call, cfg::right_linear_grammar(small, terminals, budget));
    }
}

void require_operands(const Invocation& call, std::size_t count, const std::string& synopsis) {
    if (call.operands.size() != count) {
        const std::string fault = call.operands.size() < count ? call.say(msg::missing_operand)
                                                               : call.say(msg::extra_operand, call.operands[count]);
        throw Failure(fault + "\n" + call.say(msg::usage, synopsis));
    }
}

std::uint32_t number_within(const Invocation& call, const std::string& text, std::string_view what, std::uint32_t least,
                            std::uint32_t most) {
    const bool is_number =
        !text.empty() && text.size() < 10 && text.find_first_not_of("0123456789") == std::string::npos;
    const std::size_t number = is_number ? call.as_count(text, what) : cfg::none;
    if (number < least || number > most) {
        throw Failure(call.say(msg::number_past_limit, what, least, most));
    }
    return static_cast<std::uint32_t>(number);
}

} // namespace cfgls
