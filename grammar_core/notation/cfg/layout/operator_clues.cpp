#include "grammar_core/notation/cfg/layout/operator_clues.hpp"

#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

std::string name_of(const Atom& atom) { return whole_name(atom.token.kind, atom.token.text); }

/// Unlike `( E ) * F`, `(item) * end` hugs its operand.
Likeness of_spaced_postfix(const Atom& before, const Atom& sign) {
    const bool is_tight_group = before.role == Atom::Role::closing && before.partner != none && before.is_glued;
    return is_tight_group && sign.sign() != '+' ? Likeness::possible : Likeness::terminal;
}

/// `{ item }*`, which says the same thing twice.
bool repeats_brackets(const AtomisedRule& rule, std::size_t index) {
    const Atom& before = rule.at(index - 1);
    return rule.at(index).role == Atom::Role::postfix && rule.at(index).is_glued && before.token.text == "}" &&
           before.partner != none && before.partner + 2 < index && name_of(rule.at(index - 2)) != rule.head &&
           (!rule.at(index + 1).is_glued || rule.ends_sequence(index));
}

class ShapeJudge {
public:
    ShapeJudge(Markup& markup, const std::vector<AtomisedRule>& rules) : markup_(markup) {
        for (const Indices rule : markup.rules()) {
            const std::string head = markup.head(rule);
            for (const BodyToken& token : markup.body(rule)) {
                lists_.add(is_operand(token.kind) && whole_name(token.kind, token.text) == head ? head : "");
            }
        }
        // There, signs may be glued to it.
        for (const AtomisedRule& rule : rules) {
            for (const Atom& atom : rule.atoms) {
                lists_.add(atom.role == Atom::Role::symbol && name_of(atom) == rule.head ? rule.head : "");
            }
        }
    }

    std::vector<Likeness> judge(const AtomisedRule& rule) {
        std::vector<Likeness> likeness(rule.atoms.size(), Likeness::terminal);
        for (const std::uint32_t index : indices(rule.atoms)) {
            const Atom& atom = rule.atoms[index];
            if (atom.role == Atom::Role::postfix) {
                likeness[index] = of_postfix(rule, index);
            } else if (atom.role == Atom::Role::minus && rule.is_between_patterns(index)) {
                likeness[index] = Likeness::doubtful;
            }
            if (repeats_brackets(rule, index)) {
                likeness[index] = likeness[index - 1] = likeness[rule.at(index - 1).partner] = Likeness::likely;
            }
            // A group is an operator when what follows it is.
            const bool ends_group = atom.role == Atom::Role::postfix && rule.at(index - 1).token.text == ")" &&
                                    rule.at(index - 1).partner != none;
            const std::uint32_t closing = ends_group ? index - 1 : index;
            if (ends_group || (atom.role == Atom::Role::closing && atom.partner != none)) {
                const std::uint32_t opening = rule.atoms[closing].partner;
                likeness[opening] = likeness[closing] = std::max(likeness[index], of_pair(rule, opening, closing));
            }
        }
        return likeness;
    }

private:
    /// `R → R*` and `R → (R)*` are in the grammar of regular expressions.
    Likeness of_postfix(const AtomisedRule& rule, std::uint32_t index) {
        const Atom& before = rule.at(index - 1);
        const Atom& next = rule.at(index + 1);
        const bool is_group = before.role == Atom::Role::closing && before.partner != none;
        const Atom& operand = is_group && before.partner + 3 == index ? rule.at(index - 2) : before;
        const bool is_last = rule.ends_sequence(index);
        if (!rule.follows_operand(index) || before.role == Atom::Role::postfix) {
            return Likeness::terminal;
        }
        if (!rule.atoms[index].is_glued && !(is_group && is_last)) {
            return of_spaced_postfix(before, rule.atoms[index]);
        }
        if (name_of(operand) == rule.head) {
            const bool is_first =
                rule.at((is_group ? before.partner : index - 1) - std::size_t{1}).role == Atom::Role::bar;
            return is_first || !is_last ? Likeness::terminal : Likeness::possible;
        }
        if (before.token.kind == TokenKind::pattern || (is_group && rule.atoms[before.partner].holds_bar)) {
            return Likeness::likely;
        }
        if (next.is_glued && !is_last && (!is_group || next.role != Atom::Role::other_sign)) {
            return Likeness::terminal;
        }
        if (is_group) {
            return &operand == &before && rule.atoms[index].is_glued ? Likeness::likely : Likeness::doubtful;
        }
        return of_postfix_after_name(before, is_last);
    }

    Likeness of_postfix_after_name(const Atom& before, bool is_last) {
        const std::string name = name_of(before);
        if (!markup_.heads().contains(name) && before.token.kind != TokenKind::bracketed) {
            return Likeness::possible;
        }
        // `type*` may be a pointer, and `F*` a star in a grammar of expressions.
        const bool is_pointer = to_lower(name).find("typ") != std::string::npos;
        if (is_letter_name(name) || is_pointer) {
            return is_pointer || !is_last ? Likeness::possible : Likeness::doubtful;
        }
        return Likeness::likely;
    }

    Likeness of_pair(const AtomisedRule& rule, std::uint32_t opening, std::uint32_t closing) {
        const Atom& first = rule.at(opening + 1);
        const Atom& last = rule.at(closing - 1);
        if (first.role == Atom::Role::bar || last.role == Atom::Role::bar || closing == opening + 1) {
            return Likeness::terminal;
        }
        if (rule.atoms[opening].holds_bar) {
            return name_of(first) == rule.head && name_of(last) == rule.head ? Likeness::terminal : Likeness::likely;
        }
        const char sign = rule.atoms[opening].sign();
        if (sign == '(') {
            return Likeness::terminal;
        }
        const Atom& before = rule.at(opening - 1);
        const bool starts_with_link =
            (first.role == Atom::Role::opening ? first.holds_bar : first.role != Atom::Role::symbol) ||
            is_listed(to_lower(first.token.text), " else sinon senao ");
        const bool repeats_operand = before.role == Atom::Role::symbol && last.token.text == before.token.text &&
                                     !is_letter_name(last.token.text);
        if (starts_with_link || (repeats_operand && sign == '{')) {
            return Likeness::likely;
        }
        return sign == '{' ? of_braces(rule, opening, closing) : of_square_brackets(rule, opening, closing);
    }

    /// Braces around a list are those of a block.
    Likeness of_braces(const AtomisedRule& rule, std::uint32_t opening, std::uint32_t closing) {
        constexpr std::uint32_t enough = 8;
        for (const std::uint32_t index : Indices(opening + 1, std::min(closing, opening + enough))) {
            const Atom& atom = rule.atoms[index];
            if (atom.token.text == "{" || (atom.role == Atom::Role::postfix && atom.is_glued) ||
                lists_.contains(name_of(atom)) ||
                (atom.role == Atom::Role::symbol && closing == opening + 2 &&
                 to_lower(name_of(atom)).ends_with("list"))) {
                return Likeness::terminal;
            }
        }
        if (rule.at(opening - 1).token.text == ")" || rule.at(opening - 1).token.text == "else") {
            return Likeness::terminal;
        }
        return *markup_.dialect.arrow == "::=" ? Likeness::doubtful : Likeness::possible;
    }

    /// `id [ expr ]` is an index, and `( [ args ] )` an option.
    static Likeness of_square_brackets(const AtomisedRule& rule, std::uint32_t opening, std::uint32_t closing) {
        if (rule.at(opening - 1).token.text == "(" && rule.at(closing + 1).token.text == ")" &&
            !is_letter_name(rule.at(opening + 1).token.text)) {
            // Nobody repeats an option.
            return rule.at(closing + 2).role == Atom::Role::postfix ? Likeness::terminal : Likeness::likely;
        }
        const std::string inside = to_lower(name_of(rule.at(opening + 1)));
        const auto has = [&](std::string_view part) { return inside.find(part) != std::string::npos; };
        const bool is_index = closing == opening + 2 && rule.at(opening - 1).role == Atom::Role::symbol &&
                              to_lower(rule.at(opening - 1).token.text) != "return" &&
                              (has("exp") || has("num") || has("int") || has("ind") || has("const"));
        return is_index ? Likeness::terminal : Likeness::possible;
    }

    Markup& markup_;
    NameTable lists_; // the variables that occur in their own rules
};

} // namespace

std::vector<std::vector<Likeness>> likeness_to_operators(Markup& markup, const std::vector<AtomisedRule>& rules) {
    ShapeJudge judge(markup, rules);
    std::vector<std::vector<Likeness>> likeness;
    likeness.reserve(rules.size());
    for (const AtomisedRule& rule : rules) {
        likeness.push_back(judge.judge(rule));
    }
    return likeness;
}

} // namespace cfg
