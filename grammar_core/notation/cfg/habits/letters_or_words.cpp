#include "grammar_core/notation/cfg/symbols/vocabulary.hpp"

#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

using Kind = Fragment::Kind;

bool is_bare_in_body(const Lexeme& lexeme) { return lexeme.kind == TokenKind::text && lexeme.in_body; }

void declare(const Directive& directive, Notation& notation) {
    for (const Argument& argument : directive.arguments) {
        switch (directive.kind) {
        case DirectiveKind::symbols:
            notation.style = argument.name == "words" ? SymbolStyle::words : SymbolStyle::letters;
            notation.style_is_declared = true;
            break;
        case DirectiveKind::terminals: notation.terminals.add(argument.name); break;
        case DirectiveKind::epsilon: notation.epsilons.add(argument.name); break;
        case DirectiveKind::variables: notation.variables.add(argument.name); break;
        default: break;
        }
    }
}

/// What one text says about the style of its file.
enum class Vote : std::uint8_t { letters, words, abstain };

/// Whether consecutive lower-case letters spell a word, as in `nombre` and not in `abba`.
bool spells_a_word(const std::vector<Fragment>& letters, std::size_t shortest) {
    std::string run;
    std::size_t length = 0;
    for (std::size_t index = 0; index <= letters.size(); ++index) {
        if (index < letters.size() && letters[index].kind == Kind::unknown &&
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

Vote vote_of(const Lexeme& lexeme, const Splitter& splitter, bool file_has_spaces) {
    const std::vector<Fragment> words = splitter.split_words(lexeme.text);
    if (words.size() == 1 && words[0].kind != Kind::unknown) {
        return Vote::abstain;
    }
    const std::vector<Fragment> letters = splitter.split_letters(lexeme.text);
    if (letters.size() == words.size()) {
        return Vote::abstain;
    }
    const auto count = [](const std::vector<Fragment>& fragments, const auto& test) {
        return std::count_if(fragments.begin(), fragments.end(), test);
    };
    const auto is_variable = [](const Fragment& fragment) { return fragment.kind == Kind::variable; };
    const auto glued_variables = count(letters, is_variable) - count(words, is_variable);
    const auto strange_capitals = count(letters, [](const Fragment& fragment) {
        return fragment.kind == Kind::unknown && letter_case(fragment.name) == LetterCase::single_capital;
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
    if (file_has_spaces && strange_capitals > glued_variables && strange_capitals > 1) {
        return Vote::words; // `BEGIN`, `NUM`
    }
    if (glued_variables > 0 ||
        (strange_capitals == 1 && !lexeme.among_spaces && !is_upper(code_point_at(lexeme.text, 0).value))) {
        return Vote::letters;
    }
    return is_operator && lexeme.among_spaces ? Vote::words : Vote::abstain;
}

SymbolStyle infer_style(const Layout& layout, const Notation& notation, bool prefers_words) {
    const bool has_spaces = std::any_of(layout.lexemes.begin(), layout.lexemes.end(),
                                        [](const Lexeme& lexeme) { return lexeme.among_spaces; });
    const Splitter splitter(notation);
    std::ptrdiff_t lead_of_words = 0;
    for (const Lexeme& lexeme : layout.lexemes) {
        if (!is_bare_in_body(lexeme)) {
            continue;
        }
        if (notation.variables.contains(lexeme.text)) {
            lead_of_words += lexeme.among_spaces && !is_letter_name(lexeme.text) ? 1 : 0;
        } else if (const Vote vote = vote_of(lexeme, splitter, has_spaces); vote != Vote::abstain) {
            lead_of_words += vote == Vote::words ? 1 : -1;
            prefers_words = true; // in a tie, as a file of words may still hold `aSb`
        }
    }
    return lead_of_words > 0 || (lead_of_words == 0 && prefers_words) ? SymbolStyle::words : SymbolStyle::letters;
}

/// In a file of letters, the head `Cb` is C and b if C stands by itself in some body, as b does.
/// One such head shows that the grammar is not context-free, and then no head of several letters is a name.
bool has_head_of_several_letters(const Layout& layout, const Notation& notation, const NameTable& letter_heads) {
    NameTable in_bodies;
    const Splitter splitter(notation);
    Notation by_letters = notation;
    by_letters.variables = letter_heads;
    const Splitter letter_splitter(by_letters);
    NameTable letters_in_bodies;
    for (const Lexeme& lexeme : layout.lexemes) {
        if (is_bare_in_body(lexeme)) {
            for (const Fragment& fragment : splitter.split_letters(lexeme.text)) {
                in_bodies.add(fragment.name);
            }
            for (const Fragment& fragment : letter_splitter.split_letters(lexeme.text)) {
                letters_in_bodies.add(fragment.name);
            }
        }
    }
    return std::any_of(notation.variables.begin(), notation.variables.end(), [&](const std::string& head) {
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
}

} // namespace

std::optional<std::string> head_name(const Layout& layout, const RuleLayout& rule) {
    const Lexeme& lexeme = layout.lexeme_of(rule.head.front());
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

Notation infer_notation(const Layout& layout, bool quotes_terminals) {
    Notation notation;
    for (const Directive& directive : layout.directives) {
        declare(directive, notation);
    }
    NameTable letter_heads = notation.variables;
    bool has_long_head = false;
    std::vector<bool> seen(layout.lexemes.size(), false);
    for (const RuleLayout& rule : layout.rules) {
        const std::uint32_t lexeme = layout.pieces[rule.head.front()].lexeme;
        const std::optional<std::string> name = seen[lexeme] ? std::nullopt : head_name(layout, rule);
        if (!name) {
            continue;
        }
        seen[lexeme] = true;
        const bool is_letter = is_letter_name(*name);
        has_long_head = has_long_head || !is_letter;
        if (layout.lexemes[lexeme].kind != TokenKind::bracketed) {
            notation.variables.add(*name);
            if (is_letter || &rule == layout.rules.data()) {
                letter_heads.add(*name);
            }
        }
    }
    if (!notation.style_is_declared) {
        notation.style = infer_style(layout, notation, has_long_head || quotes_terminals);
    }
    if (notation.style == SymbolStyle::letters && letter_heads.size() < notation.variables.size() &&
        has_head_of_several_letters(layout, notation, letter_heads)) {
        notation.variables = std::move(letter_heads);
    }
    return notation;
}

SpellingHabits::SpellingHabits(const Layout& layout, const Notation& notation,
                               const std::vector<std::vector<Fragment>>& fragments) {
    for (const std::string& name : notation.variables) {
        variable_cases_.set(bit(letter_case(name)));
    }
    for (const std::uint32_t lexeme : indices(fragments)) {
        for (const Fragment& fragment : fragments[lexeme]) {
            if (fragment.kind == Kind::terminal || fragment.kind == Kind::unknown) {
                note_terminal(fragment.name, layout.lexemes[lexeme].kind != TokenKind::quoted);
            }
        }
    }
}

void SpellingHabits::note_terminal(std::string_view name, bool is_bare) {
    if (is_bare) {
        bare_cases_.set(bit(letter_case(name)));
        has_bare_keyword_ = has_bare_keyword_ || is_customary_token(name);
    } else if (!quotes_names_) {
        quotes_anything_ = true;
        quotes_names_ = letter_case(name) != LetterCase::not_a_name && !needs_quotes(name);
    }
}

bool SpellingHabits::is_variable(std::string_view name) const {
    using enum LetterCase;
    const auto variables_are = [&](LetterCase letters) { return variable_cases_[bit(letters)]; };
    const auto bare_names_are = [&](LetterCase letters) { return bare_cases_[bit(letters)]; };
    if (variable_cases_.none()) {
        return false; // this file brackets its variables
    }
    switch (letter_case(name)) {
    case not_a_name: return false;
    case lower:
        // Bare keywords such as `id` or `if` show that terminals are in lower case too.
        return quotes_names_ ? variables_are(lower) || !is_customary_token(name)
                             : variables_are(lower) && !has_bare_keyword_ && bare_names_are(upper);
    case single_capital:
        return quotes_names_ || variables_are(single_capital) || variables_are(capitalised) || variables_are(upper);
    case capitalised: return quotes_names_ || variables_are(single_capital) || variables_are(capitalised);
    case upper:
        return variables_are(upper) ? quotes_anything_ || bare_names_are(lower) || bare_names_are(not_a_name)
                                    : quotes_names_ && variables_are(single_capital);
    }
    return false;
}

} // namespace cfg
