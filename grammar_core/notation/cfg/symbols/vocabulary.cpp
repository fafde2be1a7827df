#include "grammar_core/notation/cfg/symbols/vocabulary.hpp"

#include "grammar_core/text/quoting.hpp"

namespace cfg {
namespace {

void declare(const Directive& directive, Notation& notation) {
    for (const Argument& argument : directive.arguments) {
        switch (directive.kind) {

        case DirectiveKind::terminals: notation.terminals.add(argument.name); break;
        case DirectiveKind::epsilon: notation.epsilons.add(argument.name); break;
        case DirectiveKind::variables: notation.variables.add(argument.name); break;
        default: break;
        }
    }
}

} // namespace

std::optional<std::string> head_name(const SyntaxTree& tree, const RuleNode& rule) {
    const Lexeme& lexeme = tree.lexeme_of(rule.head.front());
    if (rule.head.size() > 1 || lexeme.kind == TokenKind::quoted) {
        return std::nullopt;
    }
    std::string name = whole_name(lexeme.kind, lexeme.text);
    if ((lexeme.kind == TokenKind::text && !is_plain_name(name)) ||
        (lexeme.kind == TokenKind::macro && !can_be_bracketed(name))) {
        return std::nullopt;
    }
    return name;
}

Vocabulary vocabulary_of(const SyntaxTree& tree, const Dialect& dialect) {
    Vocabulary vocabulary;
    for (const Directive& directive : tree.directives) {
        declare(directive, vocabulary.names);
    }
    if (!dialect.empty_word->empty()) {
        vocabulary.names.epsilons.add(*dialect.empty_word);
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
        if (tree.lexemes[lexeme].kind != TokenKind::bracketed) {
            vocabulary.names.variables.add(*name);
            if (is_letter || &rule == tree.rules.data()) {
                vocabulary.letter_heads.add(*name);
            }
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

Fragments cut_lexemes(const SyntaxTree& tree, const Notation& notation) {
    using Kind = Fragment::Kind;
    const Splitter splitter(notation);
    Fragments fragments;
    fragments.reserve(tree.lexemes.size());
    for (const Lexeme& lexeme : tree.lexemes) {
        if (lexeme.kind == TokenKind::text) {
            fragments.push_back(splitter.split(lexeme.text));
            continue;
        }
        std::string name = whole_name(lexeme.kind, lexeme.text);
        Kind kind = lexeme.kind == TokenKind::macro ? splitter.kind_of(name) : Kind::variable;
        if (lexeme.kind == TokenKind::quoted) {
            kind = name.empty() ? Kind::epsilon : Kind::terminal;
        }
        fragments.push_back({{kind, std::move(name), 0, size32(lexeme.text)}});
    }
    return fragments;
}

} // namespace cfg
