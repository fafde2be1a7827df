#include "grammar_core/notation/cfg/reader.hpp"

#include "grammar_core/notation/cfg/habits/habits.hpp"
#include "grammar_core/notation/cfg/symbols/interpreter.hpp"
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

/// Nothing if the only quotes turn out to be those of a title, as the first decisions rest on them.
std::optional<SyntaxTree> tree_unless_misled(Source& source, Dialect& dialect) {
    // The source may come from an earlier reading.
    source.clear_marks();
    source.use_signs({.comment = source.quotes_terminals() ? "#" : ""});
    Markup markup(source, dialect);
    const auto follow = [&](const auto& habits) {
        for (const auto habit : habits) {
            habit(markup);
        }
    };
    follow(habits_of_any_text);
    if (!*dialect.is_grammar) {
        return SyntaxTree();
    }
    follow(habits_of_heads);
    follow(habits_of_outline);
    if (*dialect.quotes_terminals && !dialect.quotes_terminals.is_pinned() && !source.quotes_terminals() &&
        !*dialect.defines_tokens) {
        return std::nullopt;
    }
    follow(habits_of_bodies);
    SyntaxTree tree = markup.take_outline();
    collect_rules(source, dialect, tree);
    return tree;
}

} // namespace

SyntaxTree read_tree(Source& source, Dialect& dialect) {
    const Dialect given = dialect;
    std::optional<SyntaxTree> tree = tree_unless_misled(source, dialect);
    if (!tree) {
        dialect = given;
        dialect.quotes_terminals.pin(false);
        tree = tree_unless_misled(source, dialect);
    }
    return std::move(tree).value_or(SyntaxTree());
}

namespace {

Reading read_once(Source source, const Dialect& given) {
    Reading reading;
    reading.source = std::move(source);
    reading.given = reading.dialect = given;
    SyntaxTree tree = read_tree(reading.source, reading.dialect);
    reading.guesses = std::move(tree.guesses);

    Vocabulary vocabulary = vocabulary_of(tree);
    for (const auto habit : habits_of_names) {
        habit(tree, vocabulary, reading.dialect);
    }
    const NameTable delimited = std::exchange(vocabulary.delimited, {});
    reading.notation = notation_of(std::move(vocabulary), reading.dialect);

    Fragments fragments = cut_lexemes(tree, reading.notation, delimited);
    Doubts doubts{reading.dialect, reading.guesses};
    for (const auto habit : habits_of_fragments) {
        habit(tree, reading.notation, fragments, doubts);
    }
    if (!reading.dialect.empty_word->empty()) {
        reading.notation.epsilons.add(*reading.dialect.empty_word);
        fragments = cut_lexemes(tree, reading.notation, delimited);
    }
    interpret(std::move(tree), std::move(fragments), reading);
    raise_doubts(reading);
    // Where no rule was found, to make comments of the other lines would only hide them.
    for (Problem& problem : reading.problems) {
        const bool makes_comment = !problem.repair.empty() && problem.repair[0].text == "// ";
        problem.is_likely = problem.is_likely && (!makes_comment || !reading.rules.empty());
    }
    return reading;
}

} // namespace

Reading read_in_dialect(Source source, const Dialect& given) {
    Reading reading = read_once(std::move(source), given);
    if (const Guess* doubt = likelier_start(reading)) {
        Dialect with_start = given;
        with_start.start.take(doubt->other, Clues::at(doubt->range));
        reading = read_once(std::move(reading.source), with_start);
        reading.given = given;
    }
    return reading;
}

Reading read(Source source) { return read_in_dialect(std::move(source), {}); }

} // namespace cfg
