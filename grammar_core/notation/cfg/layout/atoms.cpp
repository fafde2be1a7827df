#include "grammar_core/notation/cfg/layout/atoms.hpp"

#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

using Role = Atom::Role;

/// Of `{3}` or `{2,4}`.
std::size_t count_size(std::string_view text) {
    const std::size_t end =
        text.starts_with('{') && is_digit(code_point_at(text, 1).value) ? text.find_first_not_of("0123456789,", 1) : 0;
    return end > 0 && end < text.size() && text[end] == '}' ? end + 1 : 0;
}

std::pair<Role, std::size_t> atom_at(std::string_view text, bool follows_operand) {
    if (std::size_t size = name_size(text); size > 0) {
        if (const std::size_t close =
                text[size - 1] == '_' && text.substr(size).starts_with('{') ? text.find('}', size) : 0;
            close > 0 && close != std::string_view::npos) {
            size = close + 1;
        }
        return {Role::symbol, size};
    }
    if (const std::size_t count = follows_operand ? count_size(text) : 0; count > 0) {
        return {Role::postfix, count};
    }
    const std::size_t run = std::min(text.find_first_not_of("*+-=<>!:&/%^~"), text.size());
    if (run > 1 && (text.substr(0, run).find_first_of("=<>") != std::string_view::npos || text[0] == text[1])) {
        return {Role::other_sign, run};
    }
    constexpr std::string_view signs = "([{)]}*+?,-";
    constexpr std::array roles = {Role::opening, Role::opening, Role::opening, Role::closing,
                                  Role::closing, Role::closing, Role::postfix, Role::postfix,
                                  Role::postfix, Role::comma,   Role::minus};
    const std::size_t known = signs.find(text[0]);
    return {known == std::string_view::npos ? Role::other_sign : roles.at(known), code_point_at(text, 0).bytes};
}

void pair_brackets(std::vector<Atom>& atoms) {
    std::vector<std::uint32_t> open;
    for (const std::uint32_t index : indices(atoms)) {
        Atom& atom = atoms[index];
        if (atom.role == Role::opening) {
            open.push_back(index);
        } else if (atom.token.kind == TokenKind::separator) {
            open.clear();
        } else if (atom.role == Role::bar && !open.empty()) {
            atoms[open.back()].holds_bar = true;
        } else if (atom.role == Role::closing && !open.empty() && atoms[open.back()].sign() == atom.sign()) {
            atom.partner = open.back();
            atoms[open.back()].partner = index;
            open.pop_back();
        }
    }
}

} // namespace

char Atom::sign() const {
    if (is_operand() || role == Role::bar) {
        return 0;
    }
    if (role == Role::closing) {
        return std::string_view("([{").at(std::string_view(")]}").find(token.text[0]));
    }
    return role == Role::postfix && token.text.size() > 1 ? '*' : token.text[0];
}

const Atom& AtomisedRule::at(std::size_t index) const {
    static const Atom outside{Role::bar, {TokenKind::bar, "|"}};
    return index < atoms.size() ? atoms[index] : outside;
}

bool AtomisedRule::follows_operand(std::size_t index) const {
    const Atom& before = at(index - 1);
    return before.role == Role::symbol || before.role == Role::closing ||
           (before.role == Role::postfix && before.is_glued) || (before.is_operand() && at(index).token.text == "?");
}

bool AtomisedRule::precedes_operand(std::size_t index) const {
    return at(index + 1).is_operand() || at(index + 1).role == Role::opening;
}

AtomisedRule atomise(Markup& markup, Indices rule) {
    AtomisedRule result{markup.head(rule), {}};
    std::vector<Atom>& atoms = result.atoms;
    const auto add = [&](Role role, const BodyToken& token) {
        atoms.push_back(
            {role, token,
             !atoms.empty() && atoms.back().token.range.end == token.range.begin && atoms.back().role != Role::bar});
    };
    for (const BodyToken& token : markup.body(rule)) {
        if (token.kind != TokenKind::text || markup.is_terminal(token.text)) {
            add(token.ends_alternative() || token.kind == TokenKind::semicolon ? Role::bar : Role::symbol, token);
            continue;
        }
        for (std::size_t at = 0; at < token.text.size();) {
            const bool follows_operand = !atoms.empty() && atoms.back().token.range.end == token.part(at, at).begin &&
                                         (atoms.back().is_quoted() || atoms.back().token.kind == TokenKind::pattern ||
                                          atoms.back().role == Role::closing ||
                                          (atoms.back().role == Role::symbol && *markup.dialect.quotes_terminals));
            const auto [role, size] = atom_at(token.text.substr(at), follows_operand);
            const std::string_view text = token.text.substr(at, size);
            add(markup.is_terminal(text) ? Role::symbol : role, {TokenKind::text, text, token.part(at, at + size)});
            at += size;
        }
    }
    pair_brackets(atoms);
    result.quotes_parenthesis = std::any_of(atoms.begin(), atoms.end(), [](const Atom& atom) {
        return atom.is_quoted() && is_listed(atom.token.text, R"x( '(' "(" )x");
    });
    return result;
}

} // namespace cfg
