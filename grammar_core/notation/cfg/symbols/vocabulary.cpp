#include "grammar_core/notation/cfg/symbols/vocabulary.hpp"

#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"

namespace cfg {
namespace {

void declare(const Directive& directive, Vocabulary& vocabulary) {
    for (const Argument& argument : directive.arguments) {
        const bool is_bracketed = argument.range.end.column - argument.range.begin.column > argument.name.size();
        if (directive.kind == DirectiveKind::terminals) {
            vocabulary.names.terminals.add(argument.name);
        } else if (directive.kind == DirectiveKind::epsilon) {
            vocabulary.names.epsilons.add(argument.name);
        } else if (directive.kind == DirectiveKind::start && is_bracketed) {
            vocabulary.delimited.add(argument.name);
        } else if (directive.kind == DirectiveKind::variables) {
            (is_bracketed && !directive.is_header ? vocabulary.delimited : vocabulary.names.variables)
                .add(argument.name);
        }
    }
}

/// `<empty>`, and `<number>` after `%terminals <number>`, are no variables unless they have rules.
Fragment::Kind kind_of_delimited(const std::string& name, const Notation& notation, const NameTable& delimited) {
    if (delimited.contains(name) || notation.variables.contains(name)) {
        return Fragment::Kind::variable;
    }
    if (notation.epsilons.contains(name) || (is_word_for_nothing(name) && !notation.terminals.contains(name))) {
        return Fragment::Kind::epsilon;
    }
    return notation.terminals.contains(name) ? Fragment::Kind::terminal : Fragment::Kind::variable;
}

} // namespace

std::optional<std::string> head_name(const SyntaxTree& tree, const RuleNode& rule) {
    const Lexeme& lexeme = tree.lexeme_of(rule.head.front());
    if (rule.head.size() > 1 ||
        (!is_delimited(lexeme.kind) && lexeme.kind != TokenKind::text && lexeme.kind != TokenKind::macro)) {
        return std::nullopt;
    }
    std::string name = whole_name(lexeme.kind, lexeme.text);
    if ((lexeme.kind == TokenKind::text && !is_plain_name(name)) ||
        (lexeme.kind == TokenKind::macro && !can_be_bracketed(name))) {
        return std::nullopt;
    }
    return name;
}

Vocabulary vocabulary_of(const SyntaxTree& tree) {
    Vocabulary vocabulary;
    for (const Directive& directive : tree.directives) {
        if (!directive.is_foreign || directive.kind != DirectiveKind::variables) {
            declare(directive, vocabulary);
        }
    }
    vocabulary.letter_heads = vocabulary.names.variables;
    std::vector<bool> seen(tree.lexemes.size(), false);
    for (const RuleNode& rule : tree.rules) {
        const std::uint32_t lexeme = tree.pieces[rule.head.front()].lexeme;
        const std::optional<std::string> name = seen[lexeme] ? std::nullopt : head_name(tree, rule);
        if (!name) {
            continue;
        }
        seen[lexeme] = true;
        const bool is_letter = is_letter_name(*name);
        vocabulary.has_long_head = vocabulary.has_long_head || !is_letter;
        if (is_delimited(tree.lexemes[lexeme].kind)) {
            vocabulary.delimited.add(*name);
        } else {
            vocabulary.names.variables.add(*name);
            if (is_letter || &rule == tree.rules.data()) {
                vocabulary.letter_heads.add(*name);
            }
        }
    }
    // Such a header may list `S` for the `<S>` of the rules.
    for (const Directive& directive : tree.directives) {
        if (directive.is_foreign && directive.kind == DirectiveKind::variables && vocabulary.delimited.empty()) {
            declare(directive, vocabulary);
        }
    }
    return vocabulary;
}

Notation notation_of(Vocabulary vocabulary, const Dialect& dialect) {
    Notation notation = std::move(vocabulary.names);
    notation.style = *dialect.symbols;
    notation.style_is_declared = !*dialect.glues_letters;
    if (*dialect.heads_are_letters) {
        notation.variables = std::move(vocabulary.letter_heads);
    }
    return notation;
}

Fragments cut_lexemes(const SyntaxTree& tree, const Notation& notation, const NameTable& delimited) {
    using Kind = Fragment::Kind;
    const Splitter splitter(notation);
    Fragments fragments(tree.lexemes.size());
    for (const std::uint32_t index : indices(tree.lexemes)) {
        const Lexeme& lexeme = tree.lexemes[index];
        if (lexeme.kind == TokenKind::text) {
            fragments[index] = splitter.split(lexeme.text);
        } else if (is_operand(lexeme.kind) && lexeme.kind != TokenKind::pattern) {
            std::string name = whole_name(lexeme.kind, lexeme.text);
            Kind kind = name.empty() ? Kind::epsilon : Kind::terminal;
            if (lexeme.kind == TokenKind::macro) {
                kind = splitter.kind_of(name);
            } else if (is_delimited(lexeme.kind)) {
                kind = kind_of_delimited(name, notation, delimited);
            }
            fragments[index] = {{kind, std::move(name), 0, size32(lexeme.text)}};
        }
    }
    return fragments;
}

} // namespace cfg
