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
            atoms.back().range.end = range.end;
        }
        in_symbol = !is_sign;
    }
}

std::vector<Atom> atoms_of(const SyntaxTree& tree, const RuleNode& rule, const NameTable& terminals) {
    std::vector<Atom> atoms;
    for (const std::uint32_t alternative : rule.alternatives) {
        if (alternative != rule.alternatives.front()) {
            atoms.push_back({'|', "|", tree.alternatives[alternative].range});
        }
        const Indices pieces = tree.alternatives[alternative].pieces;
        for (const std::uint32_t piece : pieces) {
            const Lexeme& lexeme = tree.lexeme_of(piece);
            const Range range = tree.pieces[piece].range;
            const bool glued_before = piece > pieces.front() && tree.pieces[piece - 1].range.end == range.begin;
            const bool glued_after = piece < pieces.back() && tree.pieces[piece + 1].range.begin == range.end;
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
const Atom* first_operator(const std::vector<Atom>& atoms) {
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

/// Writes the postfix form in one pass, with a stack of the brackets that are open.
class ExpressionBuilder {
public:
    explicit ExpressionBuilder(Range arrow) : open_{{0, arrow, arrow, {}, {}}} {}

    std::vector<Expression::Node> run(const std::vector<Atom>& atoms) && {
        if (!std::all_of(atoms.begin(), atoms.end(), [&](const Atom& atom) { return add(atom); }) || open_.size() > 1) {
            return {};
        }
        end_choice();
        return std::move(postfix_);
    }

private:
    using Kind = Expression::Kind;

    /// Operands that wait for the node that joins them.
    struct Run {
        std::uint32_t size = 0;
        Range range{};

        void add(Range operand) { range = {size++ == 0 ? operand.begin : range.begin, operand.end}; }
    };

    struct Bracket {
        char sign;
        Range range;
        Range last_separator;
        Run sequence;
        Run choice;
    };

    bool add(const Atom& atom) {
        if (atom.sign == '\0') {
            postfix_.push_back({Kind::symbol, 0, atom.range, atom.text});
            open_.back().sequence.add(atom.range);
        } else if (atom.sign == '|') {
            end_sequence();
            open_.back().last_separator = atom.range;
        } else if (is_in(atom.sign, "([{")) {
            open_.push_back({atom.sign, atom.range, atom.range, {}, {}});
        } else {
            return is_in(atom.sign, "*+?") ? apply_to_last(atom) : close(atom);
        }
        return true;
    }

    static Kind kind_of(char sign) {
        if (is_in(sign, "]?")) {
            return Kind::option;
        }
        if (is_in(sign, "}*")) {
            return Kind::star;
        }
        return sign == '+' ? Kind::plus : Kind::group;
    }

    bool apply_to_last(const Atom& sign) {
        Run& sequence = open_.back().sequence;
        if (sequence.size == 0) {
            return false;
        }
        postfix_.push_back({kind_of(sign.sign), 1, {postfix_.back().range.begin, sign.range.end}});
        sequence.range.end = sign.range.end;
        return true;
    }

    bool close(const Atom& sign) {
        if (std::string_view("() [] {}").find(std::string{open_.back().sign, sign.sign}) == std::string_view::npos) {
            return false;
        }
        end_choice();
        postfix_.push_back({kind_of(sign.sign), 1, {open_.back().range.begin, sign.range.end}});
        open_.pop_back();
        open_.back().sequence.add(postfix_.back().range);
        return true;
    }

    void end_sequence() {
        Bracket& bracket = open_.back();
        const Run sequence = std::exchange(bracket.sequence, {});
        postfix_.push_back(
            {Kind::sequence, sequence.size, sequence.size == 0 ? bracket.last_separator : sequence.range});
        bracket.choice.add(postfix_.back().range);
    }

    void end_choice() {
        end_sequence();
        postfix_.push_back({Kind::choice, open_.back().choice.size, open_.back().choice.range});
    }

    std::vector<Bracket> open_;
    std::vector<Expression::Node> postfix_;
};

} // namespace

void find_operators(const NameTable& declared_terminals, SyntaxTree& tree) {
    if (std::none_of(tree.lexemes.begin(), tree.lexemes.end(), [](const Lexeme& lexeme) {
            return lexeme.kind == TokenKind::text && lexeme.text.find_first_of("()[]{}*+?") != std::string_view::npos;
        })) {
        return;
    }
    for (const std::uint32_t rule : indices(tree.rules)) {
        const std::vector<Atom> atoms = atoms_of(tree, tree.rules[rule], declared_terminals);
        if (const Atom* sign = first_operator(atoms); sign != nullptr) {
            tree.expressions.push_back({rule, sign->range, ExpressionBuilder(tree.rules[rule].arrow).run(atoms)});
        }
    }
}

NameTable names_in_use(const SyntaxTree& tree) {
    NameTable names;
    for (const Lexeme& lexeme : tree.lexemes) {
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

} // namespace cfg
