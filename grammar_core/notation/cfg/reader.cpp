#include "grammar_core/notation/cfg/reader.hpp"

#include "grammar_core/notation/cfg/habits/habits.hpp"
#include "grammar_core/notation/cfg/symbols/interpreter.hpp"
#include "grammar_core/notation/cfg/symbols/plain_rules.hpp"
#include "grammar_core/notation/cfg/syntax/operators.hpp"
#include "grammar_core/notation/cfg/syntax/outline.hpp"
#include "grammar_core/notation/cfg/syntax/rules.hpp"

#include <algorithm>

namespace cfg {
namespace {

void raise_doubts(Reading& reading) {
    Doubts doubts{reading.dialect, reading.guesses};
    if (!*reading.dialect.is_grammar) {
        doubts.raise({GuessKind::not_a_grammar, {{}, reading.source.clamp({0, none})}});
        return;
    }
    for (const auto habit : doubts_about_rules) {
        habit(reading, doubts);
    }
    // Prose that was read as symbols would give a guess for each word.
    if (std::none_of(reading.guesses.begin(), reading.guesses.end(),
                     [](const Guess& guess) { return guess.kind == GuessKind::maybe_comment; })) {
        for (const auto habit : doubts_about_symbols) {
            habit(reading, doubts);
        }
    }
}

} // namespace

SyntaxTree read_tree(Source& source, Dialect& dialect) {
    for (const auto habit : habits_of_lines) {
        habit(source, dialect);
        source.use_signs(dialect.signs());
    }
    if (!*dialect.is_grammar) {
        return {};
    }
    SyntaxTree tree = outline_of(source, dialect);
    for (const auto habit : habits_of_outline) {
        habit(source, tree, dialect);
    }
    collect_rules(source, dialect, tree);
    return tree;
}

Reading read_in_dialect(Source source, const Dialect& given) {
    Reading reading;
    reading.source = std::move(source);
    reading.given = reading.dialect = given;
    SyntaxTree tree = read_tree(reading.source, reading.dialect);

    Vocabulary vocabulary = vocabulary_of(tree, reading.dialect);
    for (const auto habit : habits_of_names) {
        habit(tree, vocabulary, reading.dialect);
    }
    reading.notation = notation_of(std::move(vocabulary), reading.dialect);
    if (*reading.dialect.has_operators) {
        find_operators(reading.notation.terminals, tree);
        refuse_expressions(reading.source, tree);
    }

    Fragments fragments = cut_lexemes(tree, reading.notation);
    for (const auto habit : habits_of_fragments) {
        habit(tree, reading.notation, fragments, reading.dialect);
    }
    interpret(std::move(tree), std::move(fragments), reading);
    raise_doubts(reading);
    return reading;
}

Reading read(Source source) { return read_in_dialect(std::move(source), {}); }

} // namespace cfg
