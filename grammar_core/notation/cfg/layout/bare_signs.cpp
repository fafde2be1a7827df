#include "grammar_core/notation/cfg/layout/bare_signs.hpp"

#include "grammar_core/notation/cfg/syntax/directives.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"

#include <algorithm>
#include <array>

namespace cfg {
namespace {

using Role = Atom::Role;

bool is_name(const Atom& atom) {
    return atom.role == Atom::Role::symbol && (atom.token.kind == TokenKind::text || is_delimited(atom.token.kind));
}

/// With no comma between them. Two bare words may be one name, unless each has rules.
bool stand_side_by_side(const BodyToken& left, const BodyToken& right, const NameTable& heads) {
    const auto is_whole = [](const BodyToken& token) {
        return token.kind == TokenKind::quoted || token.kind == TokenKind::bracketed || is_plain_name(token.text);
    };
    return is_whole(left) && is_whole(right) &&
           (left.kind != TokenKind::text || right.kind != TokenKind::text ||
            (heads.contains(left.text) && heads.contains(right.text)));
}

/// The sign of `E → E + T` and of `E → E - T`, which would say nothing as an operator.
bool follows_own_head(const AtomisedRule& rule, std::size_t index) {
    const Atom& left = rule.at(index - 1);
    const Atom& sign = rule.at(index);
    return (sign.role == Role::minus || (sign.role == Role::postfix && sign.sign() != '?')) && !sign.is_glued &&
           rule.at(index - 2).role == Role::bar && is_name(left) && is_name(rule.at(index + 1)) &&
           whole_name(left.token.kind, left.token.text) == rule.head;
}

/// `E → E + T`. An exception never has its own head for an operand.
bool is_arithmetic(const AtomisedRule& rule, std::size_t index) {
    const Atom& left = rule.at(index - 1);
    const Atom& right = rule.at(index + 1);
    const auto is_head = [&](const Atom& atom) {
        return is_name(atom) && whole_name(atom.token.kind, atom.token.text) == rule.head;
    };
    return !rule.at(index).is_glued && (rule.at(index).role == Role::minus
                                            ? is_head(left) || is_head(right)
                                            : rule.at(index).role == Role::postfix && is_name(left) && is_name(right));
}

} // namespace

bool sets_its_signs_apart(Markup& markup) {
    constexpr std::array names = {"LPAREN", "RPAREN",    "LPAR", "RPAR", "LBRACE", "RBRACE",
                                  "COMMA",  "SEMICOLON", "SEMI", "PLUS", "MINUS",  "ASSIGN"};
    if (*markup.dialect.quotes_terminals || !*markup.dialect.is_foreign) {
        return *markup.dialect.quotes_terminals;
    }
    return markup.rules_with("=<>!&/%").empty() && std::count_if(names.begin(), names.end(), [&](const char* name) {
                                                       return markup.is_used(name) && !markup.heads().contains(name);
                                                   }) > 1;
}

BareSigns::BareSigns(Markup& markup, const std::vector<Indices>& rules, bool are_set_apart)
    : markup_(markup), are_set_apart_(are_set_apart) {
    for (const Indices rule : rules) {
        rules_.push_back(atomise(markup, rule));
    }
    if (are_set_apart) {
        survey();
    }
}

void BareSigns::survey() {
    std::size_t quoted_signs = 0;
    std::size_t neighbours = 0;
    for (const Indices rule : markup_.rules()) {
        const std::vector<BodyToken> body = markup_.body(rule);
        for (const std::uint32_t index : indices(body)) {
            if (body[index].kind == TokenKind::quoted && is_all_signs(unquote(body[index].text))) {
                ++quoted_signs;
                quoted_.add(unquote(body[index].text));
            }
            neighbours += index > 0 && stand_side_by_side(body[index - 1], body[index], markup_.heads()) ? 1U : 0U;
        }
    }
    std::size_t commas = 0;
    std::size_t bare_signs = 0;
    for_each_atom([&](std::uint32_t rule, std::uint32_t index, const Atom& atom) {
        const bool is_infix = rules_[rule].follows_operand(index) && rules_[rule].precedes_operand(index);
        commas += atom.role == Role::comma && is_infix ? 1U : 0U;
        const bool is_stray = (atom.role == Role::postfix || atom.role == Role::minus || atom.role == Role::comma) &&
                              !rules_[rule].follows_operand(index);
        const bool is_unknown = atom.role == Role::other_sign && !is_element_label(rules_[rule], index) &&
                                !is_lookahead(rules_[rule], index);
        bare_signs +=
            is_unknown || is_stray || (is_infix && quoted_signs == 0 && is_arithmetic(rules_[rule], index)) ? 1U : 0U;
    });
    commas_join_ = commas > 0 && (quoted_.contains(",") || commas > neighbours);
    is_strict_ = bare_signs == 0 || quoted_signs > 3 * bare_signs;
}

bool BareSigns::is_element_label(const AtomisedRule& rule, std::size_t index) const {
    const Atom& sign = rule.at(index);
    return !*markup_.dialect.colon_marks_labels && is_listed(sign.token.text, " = += ") && sign.is_glued &&
           rule.at(index + 1).is_glued && rule.at(index - 1).token.kind == TokenKind::text &&
           rule.at(index - 1).role == Role::symbol && !markup_.heads().contains(rule.at(index - 1).token.text);
}

bool BareSigns::is_postfix_here(const AtomisedRule& rule, std::size_t index, bool is_declared) const {
    const Atom& before = rule.at(index - 1);
    const bool ends_token =
        !rule.at(index + 1).is_glued || rule.ends_sequence(index) || rule.at(index + 1).role == Role::comma;
    const bool follows_group = before.role == Role::closing && before.partner != none &&
                               (rule.ends_sequence(index) || rule.atoms[before.partner].holds_bar);
    return rule.follows_operand(index) &&
           (is_strict_ || follows_group || (rule.atoms[index].is_glued && (is_declared || ends_token)));
}

bool BareSigns::is_group(const AtomisedRule& rule, const std::vector<bool>& chosen, std::uint32_t opening) const {
    const std::uint32_t closing = rule.atoms[opening].partner;
    const bool has_operator = rule.at(closing + 1).role == Role::postfix && chosen[closing + 1];
    const bool has_alternatives = rule.atoms[opening].holds_bar && rule.at(opening + 1).role != Role::bar;
    // Nobody groups one name, in a file that has no quoted bracket to show the difference.
    return has_operator || has_alternatives ||
           (is_strict_ && (closing > opening + 2 || !is_name(rule.at(opening + 1)) || !quoted_.empty() ||
                           *markup_.dialect.is_foreign));
}

Choice BareSigns::by_position(const std::string& signs, bool is_declared) const {
    Choice choice;
    for (const AtomisedRule& rule : rules_) {
        std::vector<bool>& chosen = choice.emplace_back(rule.atoms.size(), false);
        for (std::uint32_t index = size32(rule.atoms); index-- > 0;) {
            const Atom& atom = rule.atoms[index];
            if (atom.is_operand() || atom.role == Role::bar || !lists(signs, atom.sign()) ||
                (!is_declared && follows_own_head(rule, index) &&
                 (atom.role == Role::minus || *markup_.dialect.is_foreign || !quoted_.contains(atom.token.text)))) {
                continue;
            }
            if (atom.role == Role::postfix) {
                chosen[index] = is_postfix_here(rule, index, is_declared);
            } else if (atom.role == Role::comma || atom.role == Role::minus) {
                chosen[index] = atom.role == Role::comma || (is_strict_ && rule.follows_operand(index)) ||
                                (!are_set_apart_ && rule.is_between_patterns(index));
            } else if (atom.partner == none) {
                chosen[index] = is_strict_;
            } else if (atom.role == Role::opening) {
                const bool is_empty = atom.partner == index + 1 && !is_strict_;
                chosen[index] = chosen[atom.partner] = atom.sign() == '(' ? is_group(rule, chosen, index) : !is_empty;
            }
        }
    }
    return choice;
}

std::string BareSigns::signs_of(const Choice& choice) const {
    std::string signs;
    for (const char sign : ebnf_signs) {
        const auto has_sign = [&](std::uint32_t rule, std::uint32_t index, const Atom& atom) {
            return choice[rule][index] && atom.sign() == sign;
        };
        signs.append(find(has_sign) != nullptr ? 1 : 0, sign);
    }
    return signs;
}

Choice BareSigns::restricted(Choice choice, const std::string& signs) const {
    for_each_atom([&](std::uint32_t rule, std::uint32_t index, const Atom& atom) {
        choice[rule][index] = choice[rule][index] && lists(signs, atom.sign());
    });
    return choice;
}

bool BareSigns::is_lookahead(const AtomisedRule& rule, std::size_t index) const {
    return is_listed(*markup_.dialect.arrow, " <- ← ") && is_listed(rule.at(index).token.text, " ! & ") &&
           rule.at(index).role == Role::other_sign && rule.at(index + 1).is_glued;
}

} // namespace cfg
