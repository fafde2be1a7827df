// A name without rules is a variable when the file spells its variables that way, and its terminals otherwise.
#include "grammar_core/notation/cfg/habits/habits.hpp"

#include "grammar_core/text/quoting.hpp"

namespace cfg {
namespace {

using LetterCases = std::bitset<5>;

std::size_t bit_of(LetterCase letters) { return static_cast<std::size_t>(letters); }

struct TerminalSpellings {
    LetterCases bare;
    bool has_bare_keyword = false;
    bool quotes_names = false;
    bool quotes_anything = false;

    void note(std::string_view name, bool is_bare) {
        if (is_bare) {
            bare.set(bit_of(letter_case(name)));
            has_bare_keyword = has_bare_keyword || is_customary_token(name);
        } else if (!quotes_names) {
            quotes_anything = true;
            quotes_names = letter_case(name) != LetterCase::not_a_name && !needs_quotes(name);
        }
    }
};

VariableSpellings left_to_variables(LetterCases defined, const TerminalSpellings& terminals) {
    using enum LetterCase;
    const auto variables_are = [&](LetterCase letters) { return defined[bit_of(letters)]; };
    const auto bare_names_are = [&](LetterCase letters) { return terminals.bare[bit_of(letters)]; };
    const bool takes_capitals = terminals.quotes_names || variables_are(single_capital) || variables_are(capitalised);
    LetterCases cases;
    // Bare keywords such as `id` or `if` show that terminals are in lower case too.
    cases[bit_of(lower)] =
        terminals.quotes_names || (variables_are(lower) && !terminals.has_bare_keyword && bare_names_are(upper));
    cases[bit_of(single_capital)] = takes_capitals || variables_are(upper);
    cases[bit_of(capitalised)] = takes_capitals;
    cases[bit_of(upper)] = variables_are(upper)
                               ? terminals.quotes_anything || bare_names_are(lower) || bare_names_are(not_a_name)
                               : terminals.quotes_names && variables_are(single_capital);
    return {cases, variables_are(lower)};
}

} // namespace

void weigh_undefined_variables(const SyntaxTree& tree, const Notation& notation, const Fragments& fragments,
                               Doubts& doubts) {
    if (notation.variables.empty()) {
        return; // this file brackets its variables
    }
    LetterCases defined;
    for (const std::string& name : notation.variables) {
        defined.set(bit_of(letter_case(name)));
    }
    TerminalSpellings terminals;
    Clues clues;
    for (const std::uint32_t lexeme : indices(fragments)) {
        for (const Fragment& fragment : fragments[lexeme]) {
            if (fragment.kind == Fragment::Kind::terminal || fragment.kind == Fragment::Kind::unknown) {
                terminals.note(fragment.name, tree.lexemes[lexeme].kind != TokenKind::quoted);
                clues.add(tree.lexemes[lexeme].first);
            }
        }
    }
    doubts.dialect.undefined_variables.take(left_to_variables(defined, terminals), clues);
}

} // namespace cfg
