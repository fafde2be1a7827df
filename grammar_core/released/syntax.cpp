#include "grammar_core/released/syntax.hpp"

#include "grammar_core/notation/cfg/habits/habits.hpp"
#include "grammar_core/notation/cfg/symbols/plain_rules.hpp"
#include "grammar_core/notation/cfg/syntax/operators.hpp"
#include "grammar_core/notation/cfg/syntax/stray_lines.hpp"

namespace cfg {
namespace {

void guess_with(std::span<HabitInDoubt* const> habits, const Reading& reading, std::vector<Guess>& guesses) {
    Dialect dialect = reading.dialect;
    std::vector<Guess> raised;
    Doubts doubts{dialect, raised};
    for (const auto habit : habits) {
        habit(reading, doubts);
    }
    guesses.insert(guesses.end(), raised.begin(), raised.end());
}

} // namespace

Line lex_line(std::string text, std::string_view ending, bool hash_starts_comment) {
    return tokenize_line(std::move(text), ending, {.comment = hash_starts_comment ? "#" : ""});
}

Layout lay_out(const Source& source) {
    Source same_lines = source;
    Dialect dialect;
    dialect.is_grammar.pin(true);
    return read_tree(same_lines, dialect);
}

bool is_ini_file(const Source& source) {
    Dialect dialect;
    weigh_settings_file(source, dialect);
    return !*dialect.is_grammar;
}

Problem diagnose_stray_line(const Source& source, std::uint32_t number, bool before_first_rule) {
    Dialect dialect;
    weigh_arrow(source, dialect);
    return stray_line_problem(source, number, dialect, before_first_rule);
}

std::optional<Problem> diagnose_features(const Source& source, std::uint32_t number) {
    Dialect dialect;
    dialect.quotes_terminals.pin(source.quotes_terminals());
    return features_problem(source, number, dialect);
}

void reject_ebnf(const Source& source, const NameTable& declared_terminals, Layout& layout) {
    layout.expressions.clear();
    find_operators(declared_terminals, layout);
    refuse_expressions(source, layout);
}

Notation infer_notation(const Layout& layout, bool quotes_terminals) {
    Dialect dialect;
    dialect.quotes_terminals.pin(quotes_terminals);
    Vocabulary vocabulary = vocabulary_of(layout, dialect);
    for (const auto habit : habits_of_names) {
        habit(layout, vocabulary, dialect);
    }
    return notation_of(std::move(vocabulary), dialect);
}

void guess_about_symbols(const Reading& reading, std::vector<Guess>& guesses) {
    guess_with(doubts_about_symbols, reading, guesses);
}

void guess_about_rules(const Reading& reading, std::vector<Guess>& guesses) {
    guess_with(doubts_about_rules, reading, guesses);
}

SpellingHabits::SpellingHabits(const Layout& layout, const Notation& notation,
                               const std::vector<std::vector<Fragment>>& fragments) {
    Dialect dialect;
    weigh_undefined_variables(layout, notation, fragments, dialect);
    spellings_ = *dialect.undefined_variables;
}

} // namespace cfg
