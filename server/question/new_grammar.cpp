#include "server/question/new_grammar.hpp"

#include "grammar_core/edit/rewrite.hpp"
#include "grammar_core/text/unicode.hpp"
#include "server/question/messages.hpp"
#include "server/render/grammar_json.hpp"

namespace cfgls {

void print_grammar(const Question& question, const cfg::Reading& result) {
    if (question.wants_json()) {
        question.print_json({{"grammar", grammar_json(result.grammar)}});
        return;
    }
    const std::string text = result.source.text();
    question.print(text.ends_with('\n') || text.ends_with('\r') ? text
                                                                : text + std::string(result.source.line_ending()));
}

void print_new_grammar(const Question& question, const cfg::Grammar& grammar) {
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
    if (grammar.rules().empty() && !question.wants_json()) {
        question.print("// " + question.say(msg::no_rule_is_left, grammar.variable_name(grammar.start())) + "\n");
    }
    print_grammar(question, result);
}

} // namespace cfgls
