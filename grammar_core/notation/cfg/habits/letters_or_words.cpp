// Where one symbol ends and the next starts.
#include "grammar_core/notation/cfg/habits/habits.hpp"

#include "grammar_core/notation/cfg/syntax/directives.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

bool is_bare_in_body(const Lexeme& lexeme) { return lexeme.kind == TokenKind::text && lexeme.in_body; }

/// What one text says about the style of its file.
enum class Vote : std::uint8_t { letters, words, abstain };

/// Whether consecutive lower-case letters spell a word, as in `nombre` and not in `abba`.
bool spells_a_word(const std::vector<Fragment>& letters, std::size_t shortest) {
    std::string run;
    std::size_t length = 0;
    for (std::size_t index = 0; index <= letters.size(); ++index) {
        if (index < letters.size() && letters[index].kind == Fragment::Kind::unknown &&
            letter_case(letters[index].name) == LetterCase::lower && !is_customary_token(letters[index].name)) {
            run += letters[index].name;
            ++length;
        } else if (std::exchange(length, 0) >= shortest && is_pronounceable(run)) {
            return true;
        } else {
            run.clear();
        }
    }
    return false;
}

/// `WHILE`, unlike `TUVW`, even where most of its letters are variables.
bool is_word_in_capitals(std::string_view text) {
    constexpr std::size_t shortest_word = 5;
    const bool has_rare_vowel = text.find_first_of("IO") != std::string_view::npos;
    const bool has_two_vowels = text.find_first_of("AEIOU") != text.find_last_of("AEIOU");
    return is_plain_name(text) && letter_case(text) == LetterCase::upper &&
           ((text.size() >= shortest_word && has_rare_vowel && has_two_vowels) || is_customary_token(to_lower(text)));
}

Vote vote_of(const Lexeme& lexeme, const Splitter& splitter, bool file_has_spaces) {
    const std::vector<Fragment> words = splitter.split_words(lexeme.text);
    if (words.size() == 1 && words[0].kind != Fragment::Kind::unknown) {
        return Vote::abstain;
    }
    const std::vector<Fragment> letters = splitter.split_letters(lexeme.text);
    if (letters.size() == words.size()) {
        return Vote::abstain;
    }
    const auto count = [](const std::vector<Fragment>& fragments, const auto& test) {
        return std::count_if(fragments.begin(), fragments.end(), test);
    };
    const auto is_variable = [](const Fragment& fragment) { return fragment.kind == Fragment::Kind::variable; };
    const auto glued_variables = count(letters, is_variable) - count(words, is_variable);
    const auto strange_capitals = count(letters, [](const Fragment& fragment) {
        return fragment.kind == Fragment::Kind::unknown && letter_case(fragment.name) == LetterCase::single_capital;
    });
    const bool is_operator = count(letters, [](const Fragment& fragment) {
                                 return is_name_character(code_point_at(fragment.name, 0).value);
                             }) == 0;

    // `Exprs` and `subexpr` are words that contain a variable's name.
    const auto is_lower_case = [](const Fragment& fragment) { return letter_case(fragment.name) == LetterCase::lower; };
    if (count(letters,
              [&](const Fragment& fragment) {
                  return is_variable(fragment) && !is_letter_name(fragment.name) && fragment.name.size() > 2;
              }) > 0 &&
        std::all_of(letters.begin() + 1, letters.end(), is_lower_case)) {
        return Vote::words;
    }
    // A letter of `Sujet` may be a variable by chance; `iEtS` is no word.
    if (spells_a_word(letters, lexeme.among_spaces && glued_variables == 0 ? 2 : 3)) {
        return glued_variables > 1 ? Vote::letters : Vote::words;
    }
    if (file_has_spaces && ((strange_capitals > glued_variables && strange_capitals > 1) ||
                            (strange_capitals > 0 && is_word_in_capitals(lexeme.text)))) {
        return Vote::words; // `BEGIN`, `NUM`
    }
    if (glued_variables > 0 ||
        (strange_capitals == 1 && !lexeme.among_spaces && !is_upper(code_point_at(lexeme.text, 0).value))) {
        return Vote::letters;
    }
    return is_operator && lexeme.among_spaces ? Vote::words : Vote::abstain;
}

/// In a file of letters, the head `Cb` is C and b if C stands by itself in some body, as b does.
/// One such head shows that the grammar is not context-free, and then no head of several letters is a name.
std::string head_of_several_letters(const SyntaxTree& tree, const Notation& notation, const NameTable& letter_heads) {
    NameTable in_bodies;
    const Splitter splitter(notation);
    Notation by_letters = notation;
    by_letters.variables = letter_heads;
    const Splitter letter_splitter(by_letters);
    NameTable letters_in_bodies;
    for (const Lexeme& lexeme : tree.lexemes) {
        if (is_bare_in_body(lexeme)) {
            for (const Fragment& fragment : splitter.split_letters(lexeme.text)) {
                in_bodies.add(fragment.name);
            }
            for (const Fragment& fragment : letter_splitter.split_letters(lexeme.text)) {
                letters_in_bodies.add(fragment.name);
            }
        }
    }
    const auto found = std::find_if(notation.variables.begin(), notation.variables.end(), [&](const std::string& head) {
        const std::vector<Fragment> letters = letter_splitter.split_letters(head);
        const auto is_capital = [](const Fragment& letter) {
            return letter_case(letter.name) == LetterCase::single_capital;
        };
        const auto stands_alone = [&](const Fragment& letter) {
            return is_capital(letter) && in_bodies.contains(letter.name);
        };
        const auto occurs = [&](const Fragment& letter) { return letters_in_bodies.contains(letter.name); };
        return letters.size() > 1 && std::all_of(letters.begin(), letters.end(), occurs) &&
               (is_capital(letters[0])
                    ? !in_bodies.contains(head) && std::any_of(letters.begin(), letters.end(), stands_alone)
                    : std::any_of(letters.begin(), letters.end(), is_capital));
    });
    return found == notation.variables.end() ? "" : *found;
}

} // namespace

void weigh_declared_style(const SyntaxTree& tree, const Vocabulary& /*vocabulary*/, Dialect& dialect) {
    for (const Directive& directive : tree.directives) {
        if (directive.kind == DirectiveKind::symbols) {
            dialect.symbols.pin(directive.arguments[0].name == "words" ? SymbolStyle::words : SymbolStyle::letters,
                                Clues::at(directive.range));
            dialect.glues_letters.pin(false, Clues::at(directive.range));
        }
    }
}

void weigh_letters_or_words(const SyntaxTree& tree, const Vocabulary& vocabulary, Dialect& dialect) {
    if (dialect.symbols.is_pinned()) {
        return;
    }
    const bool has_spaces =
        std::any_of(tree.lexemes.begin(), tree.lexemes.end(), [](const Lexeme& lexeme) { return lexeme.among_spaces; });
    const Splitter splitter(vocabulary.names);
    bool words_win_a_tie = vocabulary.has_long_head || *dialect.quotes_terminals;
    Clues words;
    Clues letters;
    for (const Lexeme& lexeme : tree.lexemes) {
        if (!is_bare_in_body(lexeme)) {
            continue;
        }
        if (vocabulary.names.variables.contains(lexeme.text)) {
            if (lexeme.among_spaces && !is_letter_name(lexeme.text)) {
                words.add(lexeme.first);
            }
        } else if (const Vote vote = vote_of(lexeme, splitter, has_spaces); vote != Vote::abstain) {
            (vote == Vote::words ? words : letters).add(lexeme.first);
            words_win_a_tie = true; // a file of words may still hold `aSb`
        }
    }
    dialect.symbols.take(SymbolStyle::letters, letters);
    if (words.count > letters.count || (words.count == letters.count && words_win_a_tie)) {
        dialect.symbols.take(SymbolStyle::words, words);
    } else {
        dialect.symbols.doubt(SymbolStyle::words, words);
    }
}

void weigh_heads_of_letters(const SyntaxTree& tree, const Vocabulary& vocabulary, Dialect& dialect) {
    if (*dialect.symbols != SymbolStyle::letters ||
        vocabulary.letter_heads.size() == vocabulary.names.variables.size() || !vocabulary.has_long_head) {
        return;
    }
    const std::string head = head_of_several_letters(tree, vocabulary.names, vocabulary.letter_heads);
    if (head.empty()) {
        return;
    }
    Clues clues;
    for (const RuleNode& rule : tree.rules) {
        if (head_name(tree, rule) == head) {
            clues.add(rule.head_range);
        }
    }
    dialect.heads_are_letters.take(true, clues);
}

/// In a file of letters, `<=` is two terminals.
void doubt_split_signs(const Reading& reading, Doubts& doubts) {
    if (reading.notation.style != SymbolStyle::letters || reading.notation.style_is_declared) {
        return;
    }
    NameTable signs;
    Guess guess{GuessKind::maybe_one_sign};
    for (const WrittenAlternative& alternative : reading.alternatives) {
        for (const std::uint32_t index : alternative.symbols.size() > 1
                                             ? Indices(alternative.symbols.front(), alternative.symbols.back())
                                             : Indices()) {
            const Occurrence& first = reading.occurrences[index];
            const Occurrence& second = reading.occurrences[index + 1];
            if (!is_glued(reading, alternative.symbols, index + 1) || !is_presumed_terminal(reading, first) ||
                !is_presumed_terminal(reading, second)) {
                continue;
            }
            const std::string sign = reading.grammar.name(first.symbol) + reading.grammar.name(second.symbol);
            const bool stands_alone =
                !is_glued(reading, alternative.symbols, index) && !is_glued(reading, alternative.symbols, index + 2);
            if (is_listed(sign, " <= >= == != := && += -= ") ||
                (stands_alone && is_listed(sign, " <> ++ -- ** << >> -> => *= /= :: "))) {
                guess.range = signs.empty() ? Range{first.range.begin, second.range.end} : guess.range;
                signs.add(sign);
            }
        }
    }
    if (!signs.empty() && !doubts.covers(guess.range)) {
        guess.subject = signs[0];
        guess.directive_to_switch = terminals_directive(signs);
        guess.directive_to_confirm = "%symbols letters";
        doubts.raise(std::move(guess), &Dialect::symbols, SymbolStyle::words);
    }
}

/// `S → uvu | vuv`: its words can be pronounced, but they are made of very few letters.
void doubt_words(const Reading& reading, Doubts& doubts) {
    const NameTable& variables = reading.notation.variables;
    if (reading.notation.style != SymbolStyle::words || variables.empty() ||
        !std::all_of(variables.begin(), variables.end(), is_letter_name)) {
        return;
    }
    NameTable words;
    std::u32string letters;
    const Occurrence* first = nullptr;
    for (const Occurrence& occurrence : reading.occurrences) {
        const std::string& name = reading.grammar.name(occurrence.symbol);
        if (is_presumed_terminal(reading, occurrence) && is_plain_name(name) && !is_letter_name(name) &&
            !words.contains(name)) {
            words.add(name);
            letters += code_points(name);
            first = first == nullptr ? &occurrence : first;
        }
    }
    constexpr std::size_t most_letters = 4;
    const std::size_t size = letters.size();
    std::sort(letters.begin(), letters.end());
    letters.erase(std::unique(letters.begin(), letters.end()), letters.end());
    if (first != nullptr && !doubts.covers(first->range) && letters.size() <= most_letters &&
        3 * letters.size() <= 2 * size && std::none_of(words.begin(), words.end(), is_customary_token)) {
        doubts.raise({GuessKind::maybe_letters,
                      first->range,
                      words[0],
                      "",
                      {},
                      "%symbols letters",
                      "%symbols words",
                      2 * letters.size() <= size},
                     &Dialect::symbols, SymbolStyle::letters);
    }
}

} // namespace cfg
