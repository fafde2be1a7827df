#include "server/diagnostics/diagnose.hpp"

#include "grammar_core/edit/pin.hpp"
#include "server/diagnostics/guess_messages.hpp"
#include "server/diagnostics/notation_messages.hpp"

namespace cfgls {
namespace {

struct GuessWording {
    Message message;
    /// The titles of the repair and of the confirmation, for those that are no directive.
    Message repair = msg::fix_replace;
    Message confirmation = msg::fix_confirm;
};

GuessWording guess_wording(cfg::GuessKind kind) {
    using enum cfg::GuessKind;
    switch (kind) {
    case maybe_epsilon: return {msg::maybe_epsilon, msg::fix_write_epsilon};
    case taken_as_epsilon: return {msg::taken_as_epsilon};
    case undefined_or_epsilon: return {msg::undefined_or_epsilon};
    case letters_or_epsilon: return {msg::letters_or_epsilon, msg::fix_replace, msg::fix_add_spaces};
    case epsilon_in_company: return {msg::epsilon_in_company, msg::fix_replace, msg::fix_remove_sign};
    case epsilon_in_terminal: return {msg::epsilon_in_terminal, msg::fix_add_spaces};
    case sign_in_terminal: return {msg::sign_in_terminal, msg::fix_add_spaces};
    case lambda_as_terminal: return {msg::lambda_as_terminal};
    case maybe_other_start: return {msg::maybe_other_start};
    case maybe_usual_start: return {msg::maybe_usual_start};
    case near_variable: return {msg::near_variable};
    case taken_as_tokens: return {msg::taken_as_tokens};
    case word_was_split: return {msg::word_was_split, msg::fix_replace, msg::fix_add_spaces};
    case word_kept_whole: return {msg::word_kept_whole, msg::fix_add_spaces};
    case maybe_letters: return {msg::maybe_letters};
    case maybe_one_sign: return {msg::maybe_one_sign};
    case head_kept_whole: return {msg::head_kept_whole, msg::fix_add_spaces};
    case angles_as_variable: return {msg::angles_as_variable, msg::fix_add_spaces, msg::fix_remove_angles};
    case maybe_comment: return {msg::maybe_comment, msg::fix_make_comment};
    case slashes_as_comment: return {msg::slashes_as_comment, msg::fix_quote};
    case hash_as_comment: return {msg::hash_as_comment, msg::fix_write_epsilon};
    case commented_rules: return {msg::commented_rules, msg::fix_uncomment};
    case no_rule: return {msg::text_without_rule};
    case ignored_text: return {msg::ignored_text, msg::fix_replace, msg::fix_comment_out};
    case maybe_punctuation: return {msg::maybe_punctuation, msg::fix_remove_punctuation};
    case maybe_joining_sign: return {msg::maybe_joining_sign, msg::fix_add_spaces};
    case variable_in_quotes: return {msg::variable_in_quotes};
    case maybe_keyword: return {msg::maybe_keyword, msg::fix_quote};
    case maybe_signed_name: return {msg::maybe_signed_name, msg::fix_add_angles, msg::fix_add_spaces};
    case maybe_spaced_name: return {msg::maybe_spaced_name, msg::fix_add_angles};
    case maybe_longer_arrow: return {msg::maybe_longer_arrow, msg::fix_remove_sign, msg::fix_add_spaces};
    case bar_among_single_rules: return {msg::bar_among_single_rules, msg::fix_quote, msg::fix_new_line};
    case letter_as_variable: return {msg::letter_as_variable, msg::fix_quote};
    case maybe_lexicon: return {msg::maybe_lexicon, msg::fix_spaces_to_bars};
    case bar_in_class: return {msg::bar_in_class, msg::fix_remove_bars, msg::fix_move_bar};
    case maybe_loose_angles: return {msg::maybe_loose_angles, msg::fix_remove_spaces, msg::fix_quote_angles};
    case taken_as_start: return {msg::taken_as_start};
    case maybe_forgotten_variable: return {msg::maybe_forgotten_variable};
    case rules_in_block: return {msg::rules_in_block, msg::fix_open_comment};
    case maybe_one_of: return {msg::maybe_one_of, msg::fix_spaces_to_bars};
    case maybe_weight: return {msg::maybe_weight, msg::fix_bracket_weights};
    case missing_terminator: return {msg::missing_terminator, msg::fix_add_terminator};
    case no_arrows: return {msg::no_arrows, msg::fix_replace, msg::fix_arrows};
    case maybe_second_rule: return {msg::maybe_second_rule, msg::fix_new_line};
    case line_as_alternative: return {msg::line_as_alternative, msg::fix_join_lines, msg::fix_start_with_bars};
    case line_as_continuation: return {msg::line_as_continuation, msg::fix_start_with_bars, msg::fix_join_lines};
    case maybe_bar: return {msg::maybe_bar, msg::fix_use_bars};
    case taken_as_bar: return {msg::taken_as_bar, msg::fix_replace, msg::fix_use_bars};
    case maybe_spaces_are_bars: return {msg::maybe_spaces_are_bars, msg::fix_spaces_to_bars};
    case spaces_taken_as_bars: return {msg::spaces_taken_as_bars, msg::fix_remove_spaces, msg::fix_spaces_to_bars};
    case leading_bar: return {msg::leading_bar, msg::fix_remove_bar, msg::fix_write_epsilon};
    case trailing_bar: return {msg::trailing_bar, msg::fix_remove_last_bar, msg::fix_write_epsilon};
    case doubled_bar: return {msg::doubled_bar, msg::fix_replace, msg::fix_write_epsilon};
    case doubled_bar_as_terminal: return {msg::doubled_bar_as_terminal};
    case maybe_ellipsis: return {msg::maybe_ellipsis, msg::fix_write_out};
    case maybe_ebnf: return {msg::maybe_ebnf};
    case sign_as_operator: return {msg::sign_as_operator};
    case sign_as_terminal: return {msg::sign_as_terminal, msg::fix_replace, msg::fix_quote};
    case opaque_pattern: return {msg::opaque_pattern, msg::fix_replace, msg::fix_quote};
    case not_a_grammar: break;
    }
    return {msg::not_a_grammar};
}

Diagnostic describe_guess(const cfg::Reading& reading, std::size_t index, const Wording& say) {
    constexpr std::size_t longest_directive = 80;
    const cfg::Guess& guess = reading.guesses[index];
    const GuessWording wording = guess_wording(guess.kind);
    const std::string subject = shorten(guess.subject, 60);
    Diagnostic diagnostic{Code::notation, guess.range, say(wording.message, subject, shorten(guess.other, 120))};
    const auto add_fix = [&](const Message& for_directive, const std::string& directive, const Message& for_edits,
                             auto edits_of) {
        diagnostic.fixes.push_back({directive.empty() ? say(for_edits, subject, guess.other)
                                                      : say(for_directive, shorten(directive, longest_directive)),
                                    [index, edits_of](const Snapshot& snapshot, cfg::Budget&) {
                                        return edits_of(snapshot.reading(), snapshot.reading().guesses[index]);
                                    }});
    };
    if (!guess.directive_to_switch.empty() || !guess.repair.empty()) {
        add_fix(msg::fix_switch_reading, guess.directive_to_switch, wording.repair, cfg::switching_edits);
        diagnostic.fixes.back().is_preferred = guess.is_likely;
    }
    if (!guess.directive_to_confirm.empty() || !guess.confirmation.empty()) {
        add_fix(msg::fix_keep_reading, guess.directive_to_confirm, wording.confirmation, cfg::confirming_edits);
        diagnostic.fixes.back().is_preferred = !guess.is_likely;
        diagnostic.fixes.back().keeps_reading = true;
    }
    return diagnostic;
}

} // namespace

void report_notation(Report& report) {
    const cfg::Reading& reading = report.snapshot().reading();
    for (const std::uint32_t index : cfg::indices(reading.guesses)) {
        if (report.admits(Code::notation)) {
            report.add(describe_guess(reading, index, report.say()));
        }
    }
}

} // namespace cfgls
