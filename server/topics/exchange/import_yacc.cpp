#include "server/topics/exchange/topic.hpp"

#include "grammar_core/edit/rewrite.hpp"
#include "grammar_core/notation/yacc/yacc.hpp"
#include "server/question/new_grammar.hpp"
#include "server/topics/exchange/messages.hpp"

namespace cfgls {
namespace {

cfg::YaccImport read_yacc_file(const Question& question) {
    const std::string& path = question.operands[0];
    const Wording& say = question.say;
    constexpr std::array faults = {msg::yacc_no_rules,          msg::yacc_unclosed,         msg::yacc_unexpected,
                                   msg::yacc_bad_character,     msg::yacc_missing_argument, msg::yacc_rule_for_token,
                                   msg::yacc_start_without_rule};
    const std::string text = question.front.read_other_file(path);
    try {
        return cfg::import_yacc(text);
    } catch (const cfg::YaccError& error) {
        question.front.point_out(path, text, error.position,
                                 say(faults.at(static_cast<std::size_t>(error.fault)), shorten(error.what(), 60)));
        throw Failure(say(msg::yacc_not_imported, path), ExitStatus::error_found);
    }
}

std::vector<std::string> what_was_dropped(const cfg::YaccImport& found, const Wording& say) {
    std::vector<std::string> lines = {say(msg::yacc_imported)};
    const auto add = [&](bool applies, std::string line) {
        if (applies) {
            lines.push_back(std::move(line));
        }
    };
    add(found.actions > 0, say(msg::yacc_actions, found.actions));
    add(found.mid_rule_actions > 0, say(msg::yacc_mid_rule_actions, found.mid_rule_actions));
    add(found.predicates > 0, say(msg::yacc_predicates, found.predicates));
    add(found.disambiguations > 0, say(msg::yacc_disambiguations, found.disambiguations));
    add(!found.precedence_levels.empty(), say(msg::yacc_precedence));
    for (const std::string& level : found.precedence_levels) {
        lines.push_back("  " + level);
    }
    add(found.repeated_rules > 0, say(msg::yacc_repeated_rules, found.repeated_rules));
    add(!found.other_starts.empty(), say(msg::yacc_other_starts, join(found.other_starts, ", ")));
    add(!found.undeclared.empty(), say(msg::yacc_undeclared, join(found.undeclared, ", ")));
    add(found.uses_error_token, say(msg::yacc_error_token));
    return lines;
}

ExitStatus answer_import_yacc(const Question& question) {
    const cfg::YaccImport found = read_yacc_file(question);
    if (!found.undeclared.empty()) {
        question.warn("cfgls: " + question.say(msg::yacc_undeclared, question.say.all_of(found.undeclared)));
    }
    const cfg::Reading result = cfg::print(found.grammar, {.shape = cfg::Style::Shape::bar_per_line, .quote = '\''});
    if (!question.wants_json()) {
        question.print("// " + join(what_was_dropped(found, question.say), "\n// ") + "\n\n");
    }
    print_grammar(question, result);
    return ExitStatus::answered;
}

} // namespace

Topic import_yacc_topic() {
    return {.name = "import yacc",
            .answer = answer_import_yacc,
            .usage = Usage{Group::file, "FILE", msg::import_yacc_summary, {}, msg::import_yacc_details}};
}

} // namespace cfgls
