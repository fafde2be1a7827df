#include "grammar_core/released/syntax.hpp"

#include "grammar_core/edit/rule_merger.hpp"
#include "grammar_core/notation/cfg/habits/habits.hpp"
#include "grammar_core/notation/cfg/syntax/stray_lines.hpp"

namespace cfg {
namespace {

/// The guesses of the kinds in `earlier` are now raised while the file is read.
void guess_with(std::span<HabitInDoubt* const> habits, std::initializer_list<GuessKind> earlier, const Reading& reading,
                std::vector<Guess>& guesses) {
    Dialect dialect = reading.dialect;
    std::vector<Guess> raised;
    std::copy_if(reading.guesses.begin(), reading.guesses.end(), std::back_inserter(raised), [&](const Guess& guess) {
        return std::find(earlier.begin(), earlier.end(), guess.kind) != earlier.end();
    });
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
    Source marked = source;
    Dialect dialect;
    dialect.is_grammar.pin(true);
    Layout layout = read_tree(marked, dialect);
    // The marked lines are copies, which end with this call.
    for (Lexeme& lexeme : layout.lexemes) {
        lexeme.text = std::string_view(source.line(lexeme.first.begin.line).text)
                          .substr(lexeme.first.begin.column, lexeme.text.size());
    }
    return layout;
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
    for (const RuleNode& rule : layout.rules) {
        std::optional<Range> sign;
        for (const std::uint32_t alternative : rule.alternatives) {
            for (const std::uint32_t piece : layout.alternatives[alternative].pieces) {
                const Lexeme& lexeme = layout.lexeme_of(piece);
                const bool is_ebnf = lexeme.kind == TokenKind::operation || lexeme.kind == TokenKind::pattern;
                sign =
                    !sign && is_ebnf && !declared_terminals.contains(lexeme.text) ? layout.pieces[piece].range : sign;
            }
        }
        for (const std::uint32_t alternative : sign ? rule.alternatives : Indices()) {
            layout.alternatives[alternative].is_broken = true;
        }
        if (sign) {
            layout.problems.push_back({ProblemKind::ebnf, *sign, source.text_of(*sign)});
        }
    }
}

Notation infer_notation(const Layout& layout, bool quotes_terminals) {
    Dialect dialect;
    dialect.quotes_terminals.pin(quotes_terminals);
    Vocabulary vocabulary = vocabulary_of(layout);
    for (const auto habit : habits_of_names) {
        habit(layout, vocabulary, dialect);
    }
    return notation_of(std::move(vocabulary), dialect);
}

void guess_about_symbols(const Reading& reading, std::vector<Guess>& guesses) {
    guess_with(doubts_about_symbols, {GuessKind::maybe_epsilon}, reading, guesses);
}

void guess_about_rules(const Reading& reading, std::vector<Guess>& guesses) {
    guess_with(doubts_about_rules, {GuessKind::maybe_bar, GuessKind::maybe_ebnf}, reading, guesses);
}

std::string merge_rules(const Reading& reading, const Grammar& grammar, const Style& style, bool reuse_text) {
    return merge_rules(reading, grammar, style, reuse_text ? Reuse::plain_text : Reuse::nothing);
}

SpellingHabits::SpellingHabits(const Layout& layout, const Notation& notation,
                               const std::vector<std::vector<Fragment>>& fragments) {
    Dialect dialect;
    std::vector<Guess> guesses;
    Doubts doubts{dialect, guesses};
    weigh_undefined_variables(layout, notation, fragments, doubts);
    spellings_ = *dialect.undefined_variables;
}

} // namespace cfg
