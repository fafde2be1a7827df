#include "server/topics/regular/expressions.hpp"

#include "grammar_core/automata/linear_grammar.hpp"
#include "grammar_core/automata/minimize.hpp"
#include "server/question/new_grammar.hpp"
#include "server/question/operands.hpp"
#include "server/topics/regular/messages.hpp"

namespace cfgls {
namespace {

/// `01`, `0 1`, `{0, 1}` or `'if' 'then' ','`.
cfg::NameTable read_alphabet(const Question& question, std::string text, cfg::Budget& budget) {
    if (text.find_first_of("'\"") == std::string::npos && text.find(',') != std::string::npos) {
        std::replace_if(text.begin(), text.end(), [](char c) { return c == ',' || c == '{' || c == '}'; }, ' ');
    }
    const cfg::NameTable no_names;
    cfg::NameTable alphabet;
    for (const cfg::WordPiece& piece : read_word(text, cfg::WordSplitter(no_names), budget, question.say).pieces) {
        alphabet.add(piece.name);
    }
    return alphabet;
}

} // namespace

constexpr Option alphabet_option{"--alphabet", "LETTERS", msg::alphabet_help};

cfg::Regex expression_over_alphabet(const Question& question, const std::string& text, bool uses_other_letters,
                                    cfg::Budget& budget) {
    const auto given = question.options.find("--alphabet");
    if (given != question.options.end()) {
        const cfg::NameTable alphabet = read_alphabet(question, given->second, budget);
        try {
            if (const cfg::Regex regex = read_expression(text, alphabet, budget, question.say);
                regex.terminals.size() > alphabet.size()) {
                throw Failure(
                    question.say(msg::outside_alphabet, terminal_formula(regex.terminals[alphabet.size()]).plain()));
            }
        } catch (const BadInput& bad) {
            throw located_failure(question, "REGEX", text, bad);
        }
        return expression_argument(question, text, alphabet, budget);
    }
    cfg::Regex regex = expression_argument(question, text, {}, budget);
    const bool has_any = std::any_of(regex.postfix.begin(), regex.postfix.end(), [](const cfg::Regex::Node& node) {
        return node.kind == cfg::Regex::Kind::any_terminal;
    });
    if (has_any || (uses_other_letters && regex.terminals.size() < 2)) {
        std::vector<Text> letters(regex.terminals.size());
        std::transform(regex.terminals.begin(), regex.terminals.end(), letters.begin(), terminal_formula);
        question.note(question.say(msg::alphabet_taken, set_formula(letters).plain()));
    }
    return regex;
}

void print_regular_language(const Question& question, const cfg::Nfa& automaton, const cfg::NameTable& terminals,
                            cfg::Budget& budget) {
    const cfg::Nfa small = cfg::compact(automaton, terminals.size(), budget);
    if (!question.has("--draw") || !draw_if_asked(question, diagram_of(small, terminals))) {
        print_new_grammar(question, cfg::right_linear_grammar(small, terminals, budget));
    }
}

} // namespace cfgls
