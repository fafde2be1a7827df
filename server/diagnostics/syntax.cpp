#include "server/diagnostics/diagnose.hpp"

#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"
#include "server/diagnostics/notation_messages.hpp"

#include <fmt/format.h>

namespace cfgls {
namespace {

/// A message, and the title of the repair.
std::pair<Message, Message> problem_wording(const cfg::Problem& problem) {
    using enum cfg::ProblemKind;
    switch (problem.kind) {
    case missing_arrow: return {msg::missing_arrow, msg::fix_comment_out};
    case unknown_arrow: return {msg::unknown_arrow, msg::fix_arrows};
    case symbol_list: return {msg::symbol_list, msg::fix_comment_out};
    case missing_head: return {msg::missing_head, msg::fix_comment_out};
    case bad_head: return {msg::bad_head, msg::fix_bracket_head};
    case wide_signs: return {msg::wide_signs, msg::fix_narrow_signs};
    case rule_label: return {msg::rule_label, msg::fix_remove_labels};
    case unclosed_quote: return {msg::unclosed_quote, msg::fix_pair_quotes};
    case unreadable_character: return {msg::unreadable_character, msg::fix_comment_out};
    case unknown_directive:
        return {problem.other.empty() ? msg::unknown_directive : msg::misspelt_name, msg::fix_replace};
    case yacc_file: return {msg::yacc_file, msg::fix_comment_out};
    case bad_argument: return {msg::bad_argument, msg::fix_comment_out};
    case repeated_directive: return {msg::repeated_directive, msg::fix_comment_out};
    case ebnf: return {msg::ebnf_under_long_head, msg::fix_comment_out};
    case unmatched_bracket: return {msg::unmatched_bracket, msg::fix_comment_out};
    case missing_operand: return {msg::operator_lacks_operand, msg::fix_comment_out};
    case exception: return {msg::exception_between_variables, msg::fix_comment_out};
    case lookahead: return {msg::lookahead_predicate, msg::fix_comment_out};
    case empty_range: return {msg::empty_range, msg::fix_comment_out};
    case too_deep: return {msg::nested_too_deep, msg::fix_comment_out};
    case too_many: return {msg::expands_too_much, msg::fix_comment_out};
    case feature: return {msg::feature, msg::fix_features};
    case probability:
    case stray_text: break;
    }
    return {msg::stray_text, msg::fix_comment_out};
}

Code code_of(const cfg::Problem& problem) { return cfg::is_past_limit(problem) ? Code::limit : Code::syntax; }

void report_problem(Report& report, const cfg::Problem& problem) {
    const auto [message, title] = problem_wording(problem);
    const std::string subject =
        problem.kind == cfg::ProblemKind::unreadable_character
            ? fmt::format("U+{:04X}", std::uint32_t{cfg::code_point_at(problem.subject, 0).value})
            : shorten(problem.subject, 60);
    Diagnostic diagnostic{code_of(problem), problem.range, report.say()(message, subject, problem.other)};
    if (!problem.repair.empty()) {
        diagnostic.fixes.push_back(fixed_edits(report.say()(title, subject, problem.other), problem.repair));
        diagnostic.fixes.back().is_preferred = problem.is_likely;
    }
    report.add(std::move(diagnostic));
}

/// The reader does not know the codes, so they are checked here. A wrong one leaves the grammar whole.
void check_allowed_code(Report& report, const cfg::Argument& argument) {
    const std::optional<Code> code = code_named(argument.name);
    if ((code && can_be_allowed(*code)) || !report.admits(Code::syntax)) {
        return;
    }
    std::vector<std::string> names;
    Diagnostic diagnostic{Code::syntax, argument.range};
    for (const std::uint32_t index : cfg::indices(code_table)) {
        if (const auto known = static_cast<Code>(index); can_be_allowed(known)) {
            names.emplace_back(info(known).name);
            if (cfg::name_distance(argument.name, names.back(), 2) <= 2) {
                diagnostic.fixes.push_back(preferred(fixed_edits(
                    report.say()(msg::fix_replace, argument.name, names.back()), {{argument.range, names.back()}})));
            }
        }
    }
    diagnostic.message = report.say()(msg::unknown_code, shorten(argument.name, 60), join(names, ", "));
    report.add(std::move(diagnostic));
}

} // namespace

void report_syntax(Report& report) {
    const cfg::Reading& reading = report.snapshot().reading();
    for (const cfg::Problem& problem : reading.problems) {
        if (report.admits(code_of(problem))) {
            report_problem(report, problem);
        }
    }
    for (const cfg::Directive& directive : reading.directives) {
        for (const cfg::Argument& argument : directive.arguments) {
            if (directive.kind == cfg::DirectiveKind::allow) {
                check_allowed_code(report, argument);
            }
        }
    }
}

} // namespace cfgls
