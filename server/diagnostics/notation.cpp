#include "server/diagnostics/diagnose.hpp"

#include "server/diagnostics/notation_messages.hpp"

namespace cfgls {
namespace {

/// A message, and the title of the repair.
std::pair<Message, Message> guess_wording(cfg::GuessKind kind) {
    using enum cfg::GuessKind;
    switch (kind) {
    case maybe_epsilon: return {msg::maybe_epsilon, msg::fix_replace};
    case lambda_as_terminal: return {msg::lambda_as_terminal, msg::fix_replace};
    case maybe_other_start: return {msg::maybe_other_start, msg::fix_replace};
    case near_variable: return {msg::near_variable, msg::fix_replace};
    case word_was_split: return {msg::word_was_split, msg::fix_add_spaces};
    case word_kept_whole: return {msg::word_kept_whole, msg::fix_add_spaces};
    case head_kept_whole: return {msg::head_kept_whole, msg::fix_add_spaces};
    case angles_as_variable: return {msg::angles_as_variable, msg::fix_add_spaces};
    case maybe_comment: return {msg::maybe_comment, msg::fix_make_comment};
    case maybe_punctuation: return {msg::maybe_punctuation, msg::fix_remove_punctuation};
    case missing_terminator: return {msg::missing_terminator, msg::fix_add_terminator};
    case maybe_second_rule: return {msg::maybe_second_rule, msg::fix_new_line};
    case maybe_bar: return {msg::maybe_bar, msg::fix_use_bars};
    case maybe_ellipsis: return {msg::maybe_ellipsis, msg::fix_replace};
    case maybe_ebnf: return {msg::maybe_ebnf, msg::fix_replace};
    case leading_bar: return {msg::leading_bar, msg::fix_remove_bar};
    case not_a_grammar: break;
    }
    return {msg::not_a_grammar, msg::fix_replace};
}

} // namespace

void report_notation(Report& report) {
    const Wording& say = report.say();
    for (const cfg::Guess& guess : report.snapshot().reading().guesses) {
        if (!report.admits(Code::notation)) {
            continue;
        }
        const auto [message, title] = guess_wording(guess.kind);
        const std::string subject = shorten(guess.subject, 60);
        Diagnostic diagnostic{Code::notation, guess.range, say(message, subject, shorten(guess.other, 120))};
        if (!guess.directive_to_switch.empty()) {
            diagnostic.fixes.push_back(
                add_directive(say(msg::fix_switch_reading, guess.directive_to_switch), guess.directive_to_switch));
        }
        if (!guess.repair.empty()) {
            diagnostic.fixes.push_back(fixed_edits(say(title, subject, guess.other), guess.repair));
        }
        if (!guess.directive_to_confirm.empty()) {
            diagnostic.fixes.push_back(
                add_directive(say(msg::fix_keep_reading, guess.directive_to_confirm), guess.directive_to_confirm));
        }
        report.add(std::move(diagnostic));
    }
}

} // namespace cfgls
