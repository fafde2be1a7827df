// Which bare signs are operators of EBNF.
//
// A file that quotes its signs leaves no doubt: every bare one is an operator. In one that quotes only its words, or
// that says `%ebnf`, a sign is an operator where it would make sense as one. In a file that quotes nothing, signs are
// terminals, and those that look like operators get a remark.
#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/notation/cfg/layout/operator_clues.hpp"
#include "grammar_core/notation/cfg/syntax/directives.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

/// For each atom of each rule, whether it is an operator.
using Choice = std::vector<std::vector<bool>>;

bool lists(std::string_view signs, char sign) { return signs.find(sign) != std::string_view::npos; }

bool is_name(const Atom& atom) {
    return atom.role == Atom::Role::symbol && (atom.token.kind == TokenKind::text || is_delimited(atom.token.kind));
}

/// With no comma between them. Two bare words may be one name.
bool stand_side_by_side(const BodyToken& left, const BodyToken& right) {
    const auto is_whole = [](const BodyToken& token) {
        return token.kind == TokenKind::quoted || token.kind == TokenKind::bracketed || is_plain_name(token.text);
    };
    return is_whole(left) && is_whole(right) && (left.kind != TokenKind::text || right.kind != TokenKind::text);
}

bool is_name_of_bracket(std::string_view text) {
    return is_listed(to_lower(text), " lpar lparen l_paren left_paren lbrace lbracket lbrack lsquare lcurly ");
}

class OperatorWeigher {
public:
    OperatorWeigher(Markup& markup, const std::vector<Indices>& rules)
        : markup_(markup), operators_(markup.dialect.operators), is_quoted_(*markup.dialect.quotes_terminals) {
        is_declared_ = markup.declares(DirectiveKind::ebnf);
        for (const Indices rule : rules) {
            rules_.push_back(atomise(markup, rule));
        }
        if (is_quoted_) {
            survey();
        }
    }

    void run() {
        if (is_declared_) {
            mark(by_position(*operators_ + (commas_join_ && lists(*operators_, '-') ? "," : ""), true));
        } else if (is_quoted_) {
            weigh_quoted_file();
        } else {
            weigh_bare_file();
        }
    }

private:
    using Role = Atom::Role;

    template <typename Visit> void for_each_atom(const Visit& visit) const {
        for (const std::uint32_t rule : indices(rules_)) {
            for (const std::uint32_t index : indices(rules_[rule].atoms)) {
                visit(rule, index, rules_[rule].atoms[index]);
            }
        }
    }

    void survey() {
        std::size_t quoted_signs = 0;
        std::size_t neighbours = 0;
        for (const Indices rule : markup_.rules()) {
            const std::vector<BodyToken> body = markup_.body(rule);
            for (const std::uint32_t index : indices(body)) {
                if (body[index].kind == TokenKind::quoted && is_all_signs(unquote(body[index].text))) {
                    ++quoted_signs;
                    quoted_.add(unquote(body[index].text));
                }
                neighbours += index > 0 && stand_side_by_side(body[index - 1], body[index]) ? 1U : 0U;
            }
        }
        std::size_t commas = 0;
        std::size_t bare_signs = 0;
        for_each_atom([&](std::uint32_t rule, std::uint32_t index, const Atom& atom) {
            const bool is_infix = rules_[rule].follows_operand(index) && rules_[rule].precedes_operand(index);
            commas += atom.role == Role::comma && is_infix ? 1U : 0U;
            const bool is_stray =
                (atom.role == Role::postfix || atom.role == Role::minus || atom.role == Role::comma) &&
                !rules_[rule].follows_operand(index);
            const bool is_unknown = atom.role == Role::other_sign && !is_element_label(rules_[rule], index) &&
                                    !is_lookahead(rules_[rule], index);
            bare_signs +=
                is_unknown || is_stray || (is_infix && quoted_signs == 0 && is_arithmetic(rules_[rule], index)) ? 1U
                                                                                                                : 0U;
        });
        commas_join_ = commas > 0 && (quoted_.contains(",") || commas > neighbours);
        is_strict_ = bare_signs == 0 || quoted_signs > 3 * bare_signs;
    }

    /// `E → E + T`. An exception never has its own head for an operand.
    static bool is_arithmetic(const AtomisedRule& rule, std::size_t index) {
        const Atom& left = rule.at(index - 1);
        const Atom& right = rule.at(index + 1);
        const auto is_head = [&](const Atom& atom) {
            return is_name(atom) && whole_name(atom.token.kind, atom.token.text) == rule.head;
        };
        return !rule.at(index).is_glued && (rule.at(index).role == Role::minus ? is_head(left) || is_head(right)
                                                                               : rule.at(index).role == Role::postfix &&
                                                                                     is_name(left) && is_name(right));
    }

    /// ANTLR's `left=expr`.
    bool is_element_label(const AtomisedRule& rule, std::size_t index) const {
        const Atom& sign = rule.at(index);
        return !*markup_.dialect.colon_marks_labels && is_listed(sign.token.text, " = += ") && sign.is_glued &&
               rule.at(index + 1).is_glued && rule.at(index - 1).token.kind == TokenKind::text &&
               rule.at(index - 1).role == Role::symbol && !markup_.heads().contains(rule.at(index - 1).token.text);
    }

    bool is_postfix_here(const AtomisedRule& rule, std::size_t index, bool is_declared) const {
        const Atom& before = rule.at(index - 1);
        const bool ends_token =
            !rule.at(index + 1).is_glued || rule.ends_sequence(index) || rule.at(index + 1).role == Role::comma;
        const bool follows_group = before.role == Role::closing && before.partner != none &&
                                   (rule.ends_sequence(index) || rule.atoms[before.partner].holds_bar);
        return rule.follows_operand(index) &&
               (is_strict_ || follows_group || (rule.atoms[index].is_glued && (is_declared || ends_token)));
    }

    bool is_group(const AtomisedRule& rule, const std::vector<bool>& chosen, std::uint32_t opening) const {
        const std::uint32_t closing = rule.atoms[opening].partner;
        const bool has_operator = rule.at(closing + 1).role == Role::postfix && chosen[closing + 1];
        const bool has_alternatives = rule.atoms[opening].holds_bar && rule.at(opening + 1).role != Role::bar;
        // Nobody groups one name, in a file that has no quoted bracket to show the difference.
        return has_operator || has_alternatives ||
               (is_strict_ && (closing > opening + 2 || !is_name(rule.at(opening + 1)) || !quoted_.empty() ||
                               *markup_.dialect.is_foreign));
    }

    Choice by_position(const std::string& signs, bool is_declared) const {
        Choice choice;
        for (const AtomisedRule& rule : rules_) {
            std::vector<bool>& chosen = choice.emplace_back(rule.atoms.size(), false);
            for (std::uint32_t index = size32(rule.atoms); index-- > 0;) {
                const Atom& atom = rule.atoms[index];
                if (atom.is_operand() || atom.role == Role::bar || !lists(signs, atom.sign())) {
                    continue;
                }
                if (atom.role == Role::postfix) {
                    chosen[index] = is_postfix_here(rule, index, is_declared);
                } else if (atom.role == Role::comma || atom.role == Role::minus) {
                    chosen[index] = atom.role == Role::comma || (is_strict_ && rule.follows_operand(index)) ||
                                    (!is_quoted_ && rule.is_between_patterns(index));
                } else if (atom.partner == none) {
                    chosen[index] = is_strict_;
                } else if (atom.role == Role::opening) {
                    const bool is_empty = atom.partner == index + 1 && !is_strict_;
                    chosen[index] = chosen[atom.partner] =
                        atom.sign() == '(' ? is_group(rule, chosen, index) : !is_empty;
                }
            }
        }
        return choice;
    }

    /// The place of the first atom that passes the test.
    template <typename Test> const Atom* find(const Test& test) const {
        const Atom* found = nullptr;
        for_each_atom([&](std::uint32_t rule, std::uint32_t index, const Atom& atom) {
            found = found == nullptr && test(rule, index, atom) ? &atom : found;
        });
        return found;
    }

    std::string signs_of(const Choice& choice) const {
        std::string signs;
        for (const char sign : ebnf_signs) {
            const auto has_sign = [&](std::uint32_t rule, std::uint32_t index, const Atom& atom) {
                return choice[rule][index] && atom.sign() == sign;
            };
            signs.append(find(has_sign) != nullptr ? 1 : 0, sign);
        }
        return signs;
    }

    Choice restricted(Choice choice, const std::string& signs) const {
        for_each_atom([&](std::uint32_t rule, std::uint32_t index, const Atom& atom) {
            choice[rule][index] = choice[rule][index] && lists(signs, atom.sign());
        });
        return choice;
    }

    /// Version 1 of the notation read the other signs as terminals, and saved files keep their meaning.
    bool is_evident(const AtomisedRule& rule, std::uint32_t index) const {
        const Atom& atom = rule.atoms[index];
        const bool ends_token = !rule.at(index + 1).is_glued || rule.ends_sequence(index);
        const bool opens_group = atom.partner != none &&
                                 (rule.quotes_parenthesis || (atom.holds_bar && rule.at(index + 1).role != Role::bar));
        return *markup_.dialect.is_foreign || *markup_.dialect.has_ranges || lists("[{", atom.sign()) || opens_group ||
               (atom.role == Role::postfix && atom.is_glued && (ends_token || quoted_.contains(atom.token.text)));
    }

    bool is_doubtful(const AtomisedRule& rule, std::uint32_t index) const {
        const Atom& atom = rule.atoms[index];
        const bool is_well_placed =
            atom.is_glued || rule.ends_sequence(index) || rule.at(index - 1).role == Role::closing;
        return atom.role == Role::minus ||
               (quoted_.contains(atom.token.text) && (atom.role != Role::opening || atom.partner != none)) ||
               (!quoted_.empty() && (atom.role == Role::comma || (atom.role == Role::postfix && is_well_placed)));
    }

    /// Whoever writes each alternative as a rule of its own has done without EBNF.
    bool is_spelled_out() const {
        return !markup_.has_bars() && 2 * markup_.rules().size() > 3 * std::size_t{markup_.heads().size()} + 4;
    }

    /// A file with bare terminals has braces around its blocks, all the more if it repeats with a star.
    Choice without_blocks(Choice choice) const {
        const std::vector<std::vector<Likeness>> likeness = likeness_to_operators(markup_, rules_);
        const bool needs_no_braces = lists(signs_of(choice), '*') || is_spelled_out();
        for_each_atom([&](std::uint32_t rule, std::uint32_t index, const Atom& atom) {
            if (atom.token.text == "{" && atom.partner != none && !quoted_.contains("{") &&
                rules_[rule].at(atom.partner + 1).role != Role::postfix &&
                likeness[rule][index] < (needs_no_braces ? Likeness::likely : Likeness::possible)) {
                choice[rule][index] = choice[rule][atom.partner] = false;
            }
        });
        return choice;
    }

    void weigh_quoted_file() {
        const Choice all = by_position(commas_join_ ? "([{*+?,-" : "([{*+?-", false);
        const Choice choice = is_strict_ ? all : without_blocks(all);
        const Atom* block = find([&](std::uint32_t rule, std::uint32_t index, const Atom&) {
            return all[rule][index] && !choice[rule][index];
        });
        const Atom* sure = find([&](std::uint32_t rule, std::uint32_t index, const Atom&) {
            return is_lookahead(rules_[rule], index) || (choice[rule][index] && is_evident(rules_[rule], index));
        });
        const Atom* doubtful = find([&](std::uint32_t rule, std::uint32_t index, const Atom&) {
            return choice[rule][index] && is_doubtful(rules_[rule], index);
        });
        if (sure != nullptr) {
            take(choice, *sure);
        } else if (operators_.is_pinned()) {
            mark(restricted(choice, *operators_));
        } else if (doubtful != nullptr) {
            doubt(choice, *doubtful, doubtful->role != Role::minus);
        } else if (block != nullptr && !markup_.is_terminal("{")) {
            doubt(all, *block, false);
        }
    }

    void weigh_bare_file() {
        const std::vector<std::vector<Likeness>> likeness = likeness_to_operators(markup_, rules_);
        const auto first_that_is = [&](Likeness level, std::string_view signs) {
            return find([&](std::uint32_t rule, std::uint32_t index, const Atom& atom) {
                return likeness[rule][index] == level && lists(signs, atom.sign());
            });
        };
        // Files write their repetitions with braces or with a star, and seldom both ways.
        const bool has_postfix = first_that_is(Likeness::likely, "*+?") != nullptr;
        const bool has_brackets = first_that_is(Likeness::likely, "[{") != nullptr;
        // A file that names its signs, as `LPAREN`, keeps the bare ones for operators.
        const bool names_signs = find([](std::uint32_t, std::uint32_t, const Atom& atom) {
                                     return atom.role == Role::symbol && is_name_of_bracket(atom.token.text);
                                 }) != nullptr;
        Choice choice;
        for (const AtomisedRule& rule : rules_) {
            choice.emplace_back(rule.atoms.size(), false);
        }
        for_each_atom([&](std::uint32_t rule, std::uint32_t index, const Atom& atom) {
            const bool is_bracket = lists("[{", atom.sign());
            const bool has_its_like = is_bracket ? has_brackets : has_postfix;
            const bool has_the_other = is_bracket ? has_postfix : has_brackets;
            const Likeness least = has_the_other ? Likeness::likely : Likeness::doubtful;
            choice[rule][index] =
                likeness[rule][index] >= (has_its_like || (names_signs && has_the_other) ? Likeness::possible : least);
        });
        const Atom* likely = first_that_is(Likeness::likely, ebnf_signs);

        const Atom* after_class = find([&](std::uint32_t rule, std::uint32_t index, const Atom& atom) {
            return atom.role == Role::postfix && choice[rule][index] &&
                   rules_[rule].at(index - 1).token.kind == TokenKind::pattern;
        });
        if (after_class != nullptr || (likely != nullptr && *markup_.dialect.is_foreign && !is_spelled_out())) {
            take(choice, after_class != nullptr ? *after_class : *likely);
        } else if (operators_.is_pinned()) {
            mark(restricted(choice, *operators_));
        } else if (const Atom* first = likely != nullptr ? likely : first_that_is(Likeness::doubtful, ebnf_signs)) {
            doubt(choice, *first, likely != nullptr && !is_spelled_out());
        }
    }

    /// If `%ebnf` would take some terminals for operators too, all such signs get quotes. If it would miss an operator,
    /// that is joined to its operand.
    std::vector<Edit> quotes_needed(const Choice& choice) const {
        std::vector<Edit> edits;
        if (by_position(signs_of(choice), true) != choice) {
            for_each_atom([&](std::uint32_t rule, std::uint32_t index, const Atom& atom) {
                if (!choice[rule][index] && !atom.is_operand() && atom.role != Role::bar) {
                    edits.push_back({atom.token.range,
                                     (atom.is_glued ? " " : "") + quote(atom.token.text) +
                                         (rules_[rule].at(index + 1).is_glued && !choice[rule][index + 1] ? " " : "")});
                } else if (choice[rule][index] && atom.role == Role::postfix &&
                           !is_postfix_here(rules_[rule], index, true)) {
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
        const std::string signs = signs_of(choice);
        operators_.doubt(signs, Clues::at(first.token.range));
        markup_.guesses.push_back({GuessKind::maybe_ebnf, first.token.range, std::string(first.token.text), "",
                                   quotes_needed(choice), ebnf_directive(signs),
                                   "%terminals " + spelled_operators(signs), is_likely});
    }

    void take(Choice choice, const Atom& first) {
        operators_.take(signs_of(choice), Clues::at(first.token.range));
        choice = restricted(std::move(choice), *operators_);
        const Atom* bracket = find([&](std::uint32_t rule, std::uint32_t index, const Atom& atom) {
            return choice[rule][index] && atom.role == Role::opening && (!is_quoted_ || atom.sign() != '(');
        });
        const Atom* stray = find([&](std::uint32_t rule, std::uint32_t index, const Atom& atom) {
            return !choice[rule][index] && atom.role != Role::symbol && atom.role != Role::bar &&
                   !is_element_label(rules_[rule], index) && !is_lookahead(rules_[rule], index);
        });
        if (!operators_.is_pinned() && !is_strict_ && bracket != nullptr) {
            markup_.guesses.push_back({GuessKind::sign_as_operator,
                                       bracket->token.range,
                                       std::string(bracket->token.text),
                                       "",
                                       {},
                                       "%terminals " + spelled_operators({bracket->sign()}),
                                       ebnf_directive(*operators_),
                                       false,
                                       quotes_needed(choice)});
        } else if (!operators_.is_pinned() && is_strict_ && stray != nullptr) {
            Guess guess{.kind = GuessKind::sign_as_terminal,
                        .range = stray->token.range,
                        .subject = std::string(stray->token.text),
                        .is_likely = false};
            guess.confirmation = {{guess.range, quote(guess.subject)}};
            markup_.guesses.push_back(std::move(guess));
        }
        mark(choice);
    }

    /// The `!x` and `&x` of a parsing expression grammar.
    bool is_lookahead(const AtomisedRule& rule, std::size_t index) const {
        return is_listed(*markup_.dialect.arrow, " <- ← ") && is_listed(rule.at(index).token.text, " ! & ") &&
               rule.at(index).role == Role::other_sign && rule.at(index + 1).is_glued;
    }

    /// ISO's `3 * x`.
    static bool is_count_before(const AtomisedRule& rule, std::size_t index) {
        const BodyToken& count = rule.at(index - 1).token;
        return rule.at(index).token.text == "*" && count.kind == TokenKind::text && is_number(count.text) &&
               rule.precedes_operand(index) && count.range.begin.line == rule.at(index).token.range.begin.line;
    }

    void mark(const Choice& choice) {
        Marks marks;
        for_each_atom([&](std::uint32_t number, std::uint32_t index, const Atom& atom) {
            const AtomisedRule& rule = rules_[number];
            const Range with_previous = {rule.at(index - 1).token.range.begin, atom.token.range.end};
            if (is_strict_ && is_element_label(rule, index)) {
                marks.push_back({MarkKind::ornament, with_previous});
            } else if (choice[number][index] || (is_quoted_ && is_lookahead(rule, index))) {
                marks.push_back({MarkKind::operation,
                                 is_strict_ && is_count_before(rule, index) ? with_previous : atom.token.range});
            }
        });
        markup_.apply(std::move(marks));
    }

    Markup& markup_;
    Decision<std::string>& operators_;
    bool is_quoted_;
    bool is_declared_ = false;
    std::vector<AtomisedRule> rules_;
    NameTable quoted_;       // the signs that are quoted somewhere
    bool is_strict_ = false; // hardly any bare sign must be a terminal
    bool commas_join_ = false;
};

} // namespace

void mark_operators(Markup& markup) {
    const std::string_view in_bare_file = *markup.dialect.has_ranges ? "()[]{}*+?-" : "()[]{}*+?";
    const std::vector<Indices> rules =
        markup.rules_with(*markup.dialect.quotes_terminals ? "()[]{}*+?,-=<>!&/~.;$" : in_bare_file);
    if (!rules.empty()) {
        OperatorWeigher(markup, rules).run();
    }
}

} // namespace cfg
