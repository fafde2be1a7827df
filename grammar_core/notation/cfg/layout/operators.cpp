// Which bare signs are operators of EBNF.
//
// A file that quotes its signs leaves no doubt: every bare one is an operator. In one that quotes only its words, or
// that says `%ebnf`, a sign is an operator where it would make sense as one. In a file that quotes nothing, signs are
// terminals, and those that look like operators get a remark.
#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/notation/cfg/layout/bare_signs.hpp"
#include "grammar_core/notation/cfg/layout/operator_clues.hpp"
#include "grammar_core/notation/cfg/syntax/directives.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

bool is_name_of_bracket(std::string_view text) {
    return is_listed(to_lower(text), " lpar lparen l_paren left_paren lbrace lbracket lbrack lsquare lcurly ");
}

class OperatorWeigher {
public:
    OperatorWeigher(Markup& markup, const std::vector<Indices>& rules, bool is_quoted)
        : markup_(markup), operators_(markup.dialect.operators), is_quoted_(is_quoted),
          signs_(markup, rules, is_quoted), rules_(signs_.rules()) {}

    void run() {
        if (markup_.declares(DirectiveKind::ebnf)) {
            mark(signs_.by_position(*operators_ + (signs_.commas_join() && lists(*operators_, '-') ? "," : ""), true));
        } else if (is_quoted_) {
            weigh_quoted_file();
        } else {
            weigh_bare_file();
        }
    }

private:
    using Role = Atom::Role;

    /// Version 1 of the notation read the other signs as terminals, and saved files keep their meaning.
    bool is_evident(const AtomisedRule& rule, std::uint32_t index) const {
        const Atom& atom = rule.atoms[index];
        const bool ends_token = !rule.at(index + 1).is_glued || rule.ends_sequence(index);
        const bool opens_group = atom.partner != none &&
                                 (rule.quotes_parenthesis || (atom.holds_bar && rule.at(index + 1).role != Role::bar));
        return *markup_.dialect.is_foreign || *markup_.dialect.has_ranges || lists("[{", atom.sign()) || opens_group ||
               (atom.role == Role::postfix && atom.is_glued &&
                (ends_token || signs_.quoted().contains(atom.token.text)));
    }

    bool is_doubtful(const AtomisedRule& rule, std::uint32_t index) const {
        const Atom& atom = rule.atoms[index];
        const bool is_well_placed =
            atom.is_glued || rule.ends_sequence(index) || rule.at(index - 1).role == Role::closing;
        return atom.role == Role::minus ||
               (signs_.quoted().contains(atom.token.text) && (atom.role != Role::opening || atom.partner != none)) ||
               (!signs_.quoted().empty() &&
                (atom.role == Role::comma || (atom.role == Role::postfix && is_well_placed)));
    }

    /// Whoever writes each alternative as a rule of its own has done without EBNF.
    bool is_spelled_out() const {
        return !markup_.has_bars() && 2 * markup_.rules().size() > 3 * std::size_t{markup_.heads().size()} + 4;
    }

    /// A file with bare terminals has braces around its blocks, all the more if it repeats with a star.
    Choice without_blocks(Choice choice) const {
        const std::vector<std::vector<Likeness>> likeness = likeness_to_operators(markup_, rules_);
        const bool needs_no_braces = lists(signs_.signs_of(choice), '*') || is_spelled_out();
        signs_.for_each_atom([&](std::uint32_t rule, std::uint32_t index, const Atom& atom) {
            if (atom.token.text == "{" && atom.partner != none && !signs_.quoted().contains("{") &&
                rules_[rule].at(atom.partner + 1).role != Role::postfix &&
                likeness[rule][index] < (needs_no_braces ? Likeness::likely : Likeness::possible)) {
                choice[rule][index] = choice[rule][atom.partner] = false;
            }
        });
        return choice;
    }

    void weigh_quoted_file() {
        const Choice all = signs_.by_position(signs_.commas_join() ? "([{*+?,-" : "([{*+?-", false);
        const Choice choice = signs_.is_strict() ? all : without_blocks(all);
        const Atom* block = signs_.find([&](std::uint32_t rule, std::uint32_t index, const Atom&) {
            return all[rule][index] && !choice[rule][index];
        });
        const Atom* sure = signs_.find([&](std::uint32_t rule, std::uint32_t index, const Atom&) {
            return signs_.is_lookahead(rules_[rule], index) || (choice[rule][index] && is_evident(rules_[rule], index));
        });
        const Atom* doubtful = signs_.find([&](std::uint32_t rule, std::uint32_t index, const Atom&) {
            return choice[rule][index] && is_doubtful(rules_[rule], index);
        });
        if (sure != nullptr) {
            take(choice, *sure);
        } else if (operators_.is_pinned()) {
            mark(signs_.restricted(choice, *operators_));
        } else if (doubtful != nullptr) {
            doubt(choice, *doubtful, doubtful->role != Role::minus);
        } else if (block != nullptr && !markup_.is_terminal("{")) {
            doubt(all, *block, false);
        }
    }

    void weigh_bare_file() {
        const std::vector<std::vector<Likeness>> likeness = likeness_to_operators(markup_, rules_);
        const auto first_that_is = [&](Likeness level, std::string_view signs) {
            return signs_.find([&](std::uint32_t rule, std::uint32_t index, const Atom& atom) {
                return likeness[rule][index] == level && lists(signs, atom.sign());
            });
        };
        // Files write their repetitions with braces or with a star, and seldom both ways.
        const bool has_postfix = first_that_is(Likeness::likely, "*+?") != nullptr;
        const bool has_brackets = first_that_is(Likeness::likely, "[{") != nullptr;
        // A file that names its signs, as `LPAREN`, keeps the bare ones for operators.
        const bool names_signs = signs_.find([](std::uint32_t, std::uint32_t, const Atom& atom) {
            return atom.role == Role::symbol && is_name_of_bracket(atom.token.text);
        }) != nullptr;
        Choice choice;
        for (const AtomisedRule& rule : rules_) {
            choice.emplace_back(rule.atoms.size(), false);
        }
        signs_.for_each_atom([&](std::uint32_t rule, std::uint32_t index, const Atom& atom) {
            const bool is_bracket = lists("[{", atom.sign());
            const bool has_its_like = is_bracket ? has_brackets : has_postfix;
            const bool has_the_other = is_bracket ? has_postfix : has_brackets;
            const Likeness least = has_the_other ? Likeness::likely : Likeness::doubtful;
            choice[rule][index] =
                likeness[rule][index] >= (has_its_like || (names_signs && has_the_other) ? Likeness::possible : least);
        });
        const Atom* likely = first_that_is(Likeness::likely, ebnf_signs);

        const Atom* after_class = signs_.find([&](std::uint32_t rule, std::uint32_t index, const Atom& atom) {
            return atom.role == Role::postfix && choice[rule][index] &&
                   rules_[rule].at(index - 1).token.kind == TokenKind::pattern;
        });
        if (after_class != nullptr || (likely != nullptr && *markup_.dialect.is_foreign && !is_spelled_out())) {
            take(choice, after_class != nullptr ? *after_class : *likely);
        } else if (operators_.is_pinned()) {
            mark(signs_.restricted(choice, *operators_));
        } else if (const Atom* first = likely != nullptr ? likely : first_that_is(Likeness::doubtful, ebnf_signs)) {
            doubt(choice, *first, likely != nullptr && !is_spelled_out());
        }
    }

    /// If `%ebnf` would take some terminals for operators too, all such signs get quotes. If it would miss an operator,
    /// that is joined to its operand.
    std::vector<Edit> quotes_needed(const Choice& choice) const {
        std::vector<Edit> edits;
        if (signs_.by_position(signs_.signs_of(choice), true) != choice) {
            signs_.for_each_atom([&](std::uint32_t rule, std::uint32_t index, const Atom& atom) {
                if (!choice[rule][index] && !atom.is_operand() && atom.role != Role::bar) {
                    edits.push_back({atom.token.range,
                                     (atom.is_glued ? " " : "") + quote(atom.token.text) +
                                         (rules_[rule].at(index + 1).is_glued && !choice[rule][index + 1] ? " " : "")});
                } else if (choice[rule][index] && atom.role == Role::postfix &&
                           !signs_.is_postfix_here(rules_[rule], index, true)) {
                    edits.push_back({{rules_[rule].at(index - 1).token.range.end, atom.token.range.begin}, ""});
                }
            });
        }
        return edits;
    }

    void doubt(const Choice& choice, const Atom& first, bool is_likely) {
        // Another remark may be about this very sign.
        if (std::any_of(markup_.guesses.begin(), markup_.guesses.end(),
                        [&](const Guess& guess) { return guess.range.end == first.token.range.end; })) {
            return;
        }
        const std::string signs = signs_.signs_of(choice);
        operators_.doubt(signs, Clues::at(first.token.range));
        markup_.guesses.push_back({GuessKind::maybe_ebnf, first.token.range, std::string(first.token.text), "",
                                   quotes_needed(choice), ebnf_directive(signs),
                                   "%terminals " + spelled_operators(signs), is_likely});
    }

    void take(Choice choice, const Atom& first) {
        operators_.take(signs_.signs_of(choice), Clues::at(first.token.range));
        choice = signs_.restricted(std::move(choice), *operators_);
        const Atom* bracket = signs_.find([&](std::uint32_t rule, std::uint32_t index, const Atom& atom) {
            return choice[rule][index] && atom.role == Role::opening && (!is_quoted_ || atom.sign() != '(');
        });
        const Atom* stray = signs_.find([&](std::uint32_t rule, std::uint32_t index, const Atom& atom) {
            return !choice[rule][index] && atom.role != Role::symbol && atom.role != Role::bar &&
                   !signs_.is_element_label(rules_[rule], index) && !signs_.is_lookahead(rules_[rule], index);
        });
        if (!operators_.is_pinned() && !signs_.is_strict() && bracket != nullptr) {
            markup_.guesses.push_back({GuessKind::sign_as_operator,
                                       bracket->token.range,
                                       std::string(bracket->token.text),
                                       "",
                                       {},
                                       "%terminals " + spelled_operators({bracket->sign()}),
                                       ebnf_directive(*operators_),
                                       false,
                                       quotes_needed(choice)});
        } else if (!operators_.is_pinned() && signs_.is_strict() && stray != nullptr) {
            Guess guess{.kind = GuessKind::sign_as_terminal,
                        .range = stray->token.range,
                        .subject = std::string(stray->token.text),
                        .is_likely = false};
            guess.confirmation = {{guess.range, quote(guess.subject)}};
            markup_.guesses.push_back(std::move(guess));
        }
        mark(choice);
    }

    /// ISO's `3 * x`.
    static bool is_count_before(const AtomisedRule& rule, std::size_t index) {
        const BodyToken& count = rule.at(index - 1).token;
        return rule.at(index).token.text == "*" && count.kind == TokenKind::text && is_number(count.text) &&
               rule.precedes_operand(index) && count.range.begin.line == rule.at(index).token.range.begin.line;
    }

    void mark(const Choice& choice) {
        Marks marks;
        signs_.for_each_atom([&](std::uint32_t number, std::uint32_t index, const Atom& atom) {
            const AtomisedRule& rule = rules_[number];
            const Range with_previous = {rule.at(index - 1).token.range.begin, atom.token.range.end};
            if (signs_.is_strict() && signs_.is_element_label(rule, index)) {
                marks.push_back({MarkKind::ornament, with_previous});
            } else if (choice[number][index] || (is_quoted_ && signs_.is_lookahead(rule, index))) {
                marks.push_back({MarkKind::operation, signs_.is_strict() && is_count_before(rule, index)
                                                          ? with_previous
                                                          : atom.token.range});
            }
        });
        markup_.apply(std::move(marks));
    }

    Markup& markup_;
    Decision<std::string>& operators_;
    bool is_quoted_;
    const BareSigns signs_;
    const std::vector<AtomisedRule>& rules_;
};

} // namespace

void mark_operators(Markup& markup) {
    const std::string_view in_bare_file = *markup.dialect.has_ranges ? "()[]{}*+?-" : "()[]{}*+?";
    const bool is_quoted = sets_its_signs_apart(markup);
    const std::vector<Indices> rules = markup.rules_with(is_quoted ? "()[]{}*+?,-=<>!&/~.;$" : in_bare_file);
    if (!rules.empty()) {
        OperatorWeigher(markup, rules, is_quoted).run();
    }
}

} // namespace cfg
