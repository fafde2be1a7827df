#include "grammar_core/notation/cfg/syntax/operators.hpp"

#include <algorithm>

namespace cfg {
namespace {

/// A symbol, or one of the signs `( ) [ ] { } * + ? |`.
struct Atom {
    char sign = 0;
    std::string_view text;
    Range range;
};

bool is_in(char c, std::string_view list) { return list.find(c) != std::string_view::npos; }

/// `glued` says that a symbol or a bracket ends just where this text starts.
void add_atoms(std::string_view text, Position begin, bool glued, const NameTable& terminals,
               std::vector<Atom>& atoms) {
    bool in_symbol = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const bool after_operand = at == 0 ? glued : !is_in(text[at - 1], "([{*+?<>=!:-&");
        const bool is_postfix =
            is_in(text[at], "*+?") && after_operand && (at + 1 == text.size() || is_in(text[at + 1], ")]}"));
        const Range range = range_on(begin.line, begin.column + at, begin.column + at + 1);
        const bool is_sign = (is_postfix || is_in(text[at], "()[]{}")) && !terminals.contains(text.substr(at, 1));
        if (is_sign || !in_symbol) {
            atoms.push_back({is_sign ? text[at] : '\0', text.substr(at, 1), range});
        } else {
            atoms.back().text = std::string_view(atoms.back().text.data(), atoms.back().text.size() + 1);
        }
        in_symbol = !is_sign;
    }
}

std::vector<Atom> atoms_of(const Layout& layout, const RuleLayout& rule, const NameTable& terminals) {
    std::vector<Atom> atoms;
    for (const std::uint32_t alternative : rule.alternatives) {
        if (alternative != rule.alternatives.front()) {
            atoms.push_back({'|', "|", layout.alternatives[alternative].range});
        }
        const Indices pieces = layout.alternatives[alternative].pieces;
        for (const std::uint32_t piece : pieces) {
            const Lexeme& lexeme = layout.lexeme_of(piece);
            const Range range = layout.pieces[piece].range;
            const bool glued_before = piece > pieces.front() && layout.pieces[piece - 1].range.end == range.begin;
            const bool glued_after = piece < pieces.back() && layout.pieces[piece + 1].range.begin == range.end;
            if (lexeme.kind == TokenKind::text && lexeme.text.find("_{") == std::string_view::npos) {
                add_atoms(lexeme.text, range.begin, glued_before && !glued_after, terminals, atoms);
            } else {
                atoms.push_back({'\0', lexeme.text, range});
            }
        }
    }
    return atoms;
}

/// Parentheses alone are terminals, unless a bar stands between a pair of them.
const Atom* first_ebnf_sign(const std::vector<Atom>& atoms) {
    const Atom* open = nullptr;
    bool bar_inside = false;
    for (const Atom& atom : atoms) {
        if (is_in(atom.sign, "[]{}*+?")) {
            return &atom;
        }
        if (atom.sign == ')' && open != nullptr && bar_inside) {
            return open;
        }
        if (is_in(atom.sign, "()")) {
            open = atom.sign == '(' ? &atom : nullptr;
            bar_inside = false;
        }
        bar_inside = bar_inside || atom.sign == '|';
    }
    return nullptr;
}

/// Replaces each construct, innermost first, by a new variable.
class EbnfExpander {
public:
    EbnfExpander(const Lexeme& head, NameTable& taken) : head_(head), taken_(taken) {}

    /// Returns false if the brackets do not match.
    bool expand(const std::vector<Atom>& atoms) {
        for (const Atom& atom : atoms) {
            if (atom.sign == '\0') {
                current().emplace_back(atom.text);
            } else if (atom.sign == '|') {
                groups_.back().alternatives.emplace_back();
            } else if (is_in(atom.sign, "([{")) {
                groups_.push_back({atom.sign, {{}}});
            } else if (!(is_in(atom.sign, "*+?") ? repeat_last(atom.sign) : close(atom.sign))) {
                return false;
            }
        }
        return groups_.size() == 1;
    }

    std::string body() const { return join(groups_.front().alternatives); }
    const std::vector<std::pair<std::string, std::string>>& new_rules() const { return new_rules_; }

private:
    using Sequence = std::vector<std::string>;
    struct Group {
        char opening = 0;
        std::vector<Sequence> alternatives;
    };

    Sequence& current() { return groups_.back().alternatives.back(); }

    bool close(char closing) {
        const Group group = groups_.back();
        if (std::string_view("()[]{}").find(std::string{group.opening, closing}) == std::string_view::npos) {
            return false;
        }
        groups_.pop_back();
        define(group.alternatives, closing == '}' ? '*' : closing);
        return true;
    }

    bool repeat_last(char sign) {
        if (current().empty()) {
            return false;
        }
        const Sequence operand{current().back()};
        current().pop_back();
        define({operand}, sign == '?' ? ']' : sign);
        return true;
    }

    /// `kind` is ) for a group, ] for an option, and * or + for a list.
    void define(std::vector<Sequence> alternatives, char kind) {
        const std::string_view choice = kind == ']' ? "_opt" : "_group";
        const std::string name = fresh_name(is_in(kind, "*+") ? "_list" : choice);
        const Sequence once = alternatives.front();
        for (Sequence& alternative : alternatives) {
            if (is_in(kind, "*+")) {
                alternative.push_back(name);
            }
        }
        if (kind != ')') {
            alternatives.push_back(kind == '+' ? once : Sequence{});
        }
        new_rules_.emplace_back(name, join(alternatives));
        current().push_back(name);
    }

    std::string fresh_name(std::string_view suffix) {
        std::string stem = whole_name(head_.kind, head_.text);
        std::erase(stem, '\'');
        stem += suffix;
        std::string name = stem;
        while (taken_.contains(name)) {
            name = stem + std::to_string(++last_number_);
        }
        taken_.add(name);
        return head_.kind == TokenKind::bracketed ? "<" + name + ">" : name;
    }

    static std::string join(const std::vector<Sequence>& alternatives) {
        std::string text;
        for (const Sequence& alternative : alternatives) {
            text += text.empty() ? "" : " |";
            for (const std::string& symbol : alternative.empty() ? Sequence{"ε"} : alternative) {
                text += " " + symbol;
            }
        }
        return text;
    }

    const Lexeme& head_;
    NameTable& taken_;
    std::vector<Group> groups_{{0, {{}}}};
    std::vector<std::pair<std::string, std::string>> new_rules_;
    std::size_t last_number_ = 1;
};

std::vector<Edit> plain_rules_for(const Source& source, const RuleLayout& rule, const EbnfExpander& expander) {
    const std::string_view terminator = rule.is_terminated ? " ;" : "";
    std::string after;
    for (const std::uint32_t number : Indices(rule.arrow.end.line, rule.range.end.line)) {
        if (const Line& line = source.line(number); line.comment < line.text.size()) {
            after.append(source.line_ending()).append(line.text, line.comment);
        }
    }
    for (const auto& [name, body] : expander.new_rules()) {
        after.append(source.line_ending())
            .append(name + " " + source.text_of(rule.arrow))
            .append(body)
            .append(terminator);
    }
    const Position line_end = source.clamp({rule.range.end.line, none});
    return {{{rule.arrow.end, rule.range.end}, expander.body().append(terminator)}, {{line_end, line_end}, after}};
}

NameTable names_in_use(const Layout& layout) {
    NameTable names;
    for (const Lexeme& lexeme : layout.lexemes) {
        std::vector<Atom> atoms;
        if (lexeme.kind == TokenKind::text) {
            add_atoms(lexeme.text, {}, false, {}, atoms);
        }
        names.add(whole_name(lexeme.kind, lexeme.text));
        for (const Atom& atom : atoms) {
            names.add(atom.text);
        }
    }
    return names;
}

} // namespace

void reject_ebnf(const Source& source, const NameTable& declared_terminals, Layout& layout) {
    if (std::none_of(layout.lexemes.begin(), layout.lexemes.end(), [](const Lexeme& lexeme) {
            return lexeme.kind == TokenKind::text && lexeme.text.find_first_of("()[]{}*+?") != std::string_view::npos;
        })) {
        return;
    }
    NameTable taken = names_in_use(layout);
    for (const RuleLayout& rule : layout.rules) {
        const std::vector<Atom> atoms = atoms_of(layout, rule, declared_terminals);
        const Atom* sign = first_ebnf_sign(atoms);
        if (sign == nullptr) {
            continue;
        }
        bool is_whole = rule.head.size() == 1;
        for (const std::uint32_t alternative : rule.alternatives) {
            is_whole = !std::exchange(layout.alternatives[alternative].is_broken, true) && is_whole;
        }
        Problem problem{ProblemKind::ebnf, sign->range, std::string(sign->text)};
        if (EbnfExpander expander(layout.lexeme_of(rule.head.front()), taken); is_whole && expander.expand(atoms)) {
            problem.repair = plain_rules_for(source, rule, expander);
        }
        layout.problems.push_back(std::move(problem));
    }
}

} // namespace cfg
