// What the reader has to say about a text: what it could not read, and where it had to guess.
#pragma once

#include "grammar_core/text/range.hpp"

#include <vector>

namespace cfg {

enum class ProblemKind : std::uint8_t {
    missing_arrow,        ///< subject: the would-be head
    unknown_arrow,        ///< subject: the sign
    stray_text,           ///< a title, or anything else that is no rule
    symbol_list,          ///< a bare list of symbols as a header
    missing_head,         ///< subject: the arrow or bar
    bad_head,             ///< subject: the head
    wide_signs,           ///< subject: a head in the brackets of an East Asian keyboard
    rule_label,           ///< subject: the number or label before a rule
    unclosed_quote,       ///< subject: the quote
    unreadable_character, ///< subject: the character
    unknown_directive,    ///< subject: the directive; other: the nearest known one, if any
    yacc_file,            ///< subject: the Yacc directive
    bad_argument,         ///< subject: the directive; other: an example
    repeated_directive,   ///< subject: the directive
    ebnf,                 ///< subject: an operator in a rule whose head has several symbols
    probability,          ///< no longer given: weights are read
    feature,              ///< subject: the feature list
    unmatched_bracket,    ///< subject: the bracket
    missing_operand,      ///< subject: the operator
    exception,            ///< subject: the exception, which is not between terminals
    lookahead,            ///< subject: the predicate of a parsing expression grammar
    empty_range,          ///< subject: the range
    too_deep,             ///< other: the limit
    too_many,             ///< subject: the range or the repetition; other: the limit
};

enum class GuessKind : std::uint8_t {
    not_a_grammar,            ///< an INI file
    maybe_epsilon,            ///< subject: the terminal
    lambda_as_terminal,       ///< subject: the terminal
    maybe_other_start,        ///< subject: the start taken; other: the likelier one
    near_variable,            ///< subject: the terminal; other: the variable
    maybe_forgotten_variable, ///< subject: the terminals
    word_was_split,           ///< subject: the text; other: its symbols
    word_kept_whole,          ///< subject: the terminal
    head_kept_whole,          ///< subject: the head
    angles_as_variable,       ///< subject: the variable
    maybe_comment,            ///< subject: the mark
    maybe_punctuation,        ///< subject: the sign that ends most rules
    missing_terminator,       ///< one rule lacks the `;` that the others have
    maybe_second_rule,        ///< subject: the head in mid-line
    maybe_bar,                ///< subject: the sign
    maybe_ellipsis,           ///< subject: the dots or the range
    maybe_ebnf,               ///< subject: the sign
    leading_bar,              ///< nothing stands between an arrow and a bar
    trailing_bar,             ///< nothing stands after the last bar
    maybe_usual_start,        ///< subject: the start taken; other: S, which it reaches
    taken_as_start,           ///< subject: the start taken; other: the first head
    no_rule,                  ///< the text is all comments
    commented_rules,          ///< subject: the sign before each rule
    rules_in_block,           ///< the text has rules only inside a comment
    no_arrows,                ///< subject: the first head
    line_as_alternative,      ///< subject: the line
    line_as_continuation,     ///< subject: the line
    ignored_text,             ///< subject: the line
    taken_as_epsilon,         ///< subject: the sign
    undefined_or_epsilon,     ///< subject: the variable without rules
    letters_or_epsilon,       ///< subject: the word
    taken_as_bar,             ///< subject: the sign
    taken_as_tokens,          ///< subject: the names
    epsilon_in_company,       ///< subject: the ε
    epsilon_in_terminal,      ///< subject: the terminal
    maybe_joining_sign,       ///< subject: the sign
    variable_in_quotes,       ///< subject: the terminal; other: it, taken apart
    maybe_keyword,            ///< subject: the variable
    maybe_signed_name,        ///< subject: the name with its sign
    maybe_loose_angles,       ///< subject: the name with its brackets and spaces
    bar_in_class,             ///< subject: the class
    maybe_lexicon,            ///< several rules are words alone
    maybe_one_of,             ///< subject: the words that announce a list
    letter_as_variable,       ///< subject: the variable
    bar_among_single_rules,   ///< the file has one alternative a line, but here
    maybe_longer_arrow,       ///< subject: the sign after the arrow
    maybe_spaced_name,        ///< subject: the words
    sign_in_terminal,         ///< subject: the terminal; other: its parts
    hash_as_comment,          ///< subject: the `#` that may be ε
    maybe_weight,             ///< subject: the number
    maybe_one_sign,           ///< subject: the sign that was split, such as `<=`
    maybe_letters,            ///< subject: the word
    maybe_spaces_are_bars,    ///< no variable has a choice
    spaces_taken_as_bars,     ///< the same, in a foreign file
    slashes_as_comment,       ///< subject: the `//` that may be a terminal
    doubled_bar,              ///< subject: the `||`; other: what it may be
    doubled_bar_as_terminal,  ///< the same
    sign_as_terminal,         ///< subject: a bare sign in EBNF
    sign_as_operator,         ///< subject: the bracket
    opaque_pattern,           ///< subject: the class or special sequence that is one terminal
};

template <typename Kind> struct Remark {
    Kind kind{};
    Range range{};
    std::string subject{};
    std::string other{};
    /// Mends a problem, or switches a guess to the other reading. May be empty.
    std::vector<Edit> repair{};
    /// A directive that settles a guess in favour of the other reading, and one that confirms the reading taken.
    std::string directive_to_switch{};
    std::string directive_to_confirm{};
    /// Whether the repair or the switch gives what the author more likely meant.
    bool is_likely = true;
    /// Confirms the reading taken, where no directive can.
    std::vector<Edit> confirmation{};
};

using Problem = Remark<ProblemKind>;
using Guess = Remark<GuessKind>;

inline bool is_past_limit(const Problem& problem) {
    return problem.kind == ProblemKind::too_deep || problem.kind == ProblemKind::too_many;
}

} // namespace cfg
