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
    rule_label,           ///< subject: the number or label before a rule
    unclosed_quote,       ///< subject: the quote
    unreadable_character, ///< subject: the character
    unknown_directive,    ///< subject: the directive; other: the nearest known one, if any
    yacc_file,            ///< subject: the Yacc directive
    bad_argument,         ///< subject: the directive; other: an example
    repeated_directive,   ///< subject: the directive
    ebnf,                 ///< subject: the sign
    probability,          ///< subject: the probability
    feature,              ///< subject: the feature list
};

enum class GuessKind : std::uint8_t {
    not_a_grammar,      ///< an INI file
    maybe_epsilon,      ///< subject: the terminal
    lambda_as_terminal, ///< subject: the terminal
    maybe_other_start,  ///< subject: the start taken; other: the likelier one
    near_variable,      ///< subject: the terminal; other: the variable
    word_was_split,     ///< subject: the text; other: its symbols
    word_kept_whole,    ///< subject: the terminal
    head_kept_whole,    ///< subject: the head
    angles_as_variable, ///< subject: the variable
    maybe_comment,      ///< subject: the mark
    maybe_punctuation,  ///< subject: the sign that ends most rules
    missing_terminator, ///< one rule lacks the `;` that the others have
    maybe_second_rule,  ///< subject: the head in mid-line
    maybe_bar,          ///< subject: the sign
    maybe_ellipsis,     ///< subject: the dots or the range
    maybe_ebnf,         ///< subject: the sign
    leading_bar,        ///< nothing stands between an arrow and a bar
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
};

using Problem = Remark<ProblemKind>;
using Guess = Remark<GuessKind>;

} // namespace cfg
