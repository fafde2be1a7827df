#include "grammar_core/notation/cfg/habits/name_meanings.hpp"

#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>
#include <array>

namespace cfg {
namespace {

bool starts_word(char32_t previous, char32_t c) { return is_upper(c) && is_lower(previous); }

/// In lower case: `list` and `arg` for `listArg2` and for `LIST_ARG`.
std::vector<std::string> words_of(std::string_view name) {
    std::vector<std::string> words(1);
    char32_t previous = 0;
    for (const char32_t c : code_points(name)) {
        if (!words.back().empty() && (!is_letter(c) || starts_word(previous, c))) {
            words.emplace_back();
        }
        if (is_letter(c)) {
            append_utf8(words.back(), c);
        }
        previous = c;
    }
    std::erase(words, "");
    std::transform(words.begin(), words.end(), words.begin(), [](const std::string& word) { return to_lower(word); });
    return words;
}

bool is_word_for_token(std::string_view word) {
    return is_listed(word, " id idf name nom num number numero número nb nombre int integer entier entero inteiro"
                           " float real reel réel string str chaine chaîne cadena text texte texto word mot"
                           " char character caractere caractère caracter digit chiffre digito dígito"
                           " letter lettre letra const constant constante lit literal symbol symbole"
                           " error eof eol newline indent dedent идентификатор константа число цифра буква строка"
                           " 标识符 整数 数字 字母 常数 ");
}

/// As in `LIST_KW` and `end_block`.
bool makes_a_token(std::string_view word) {
    return is_listed(word, " kw key keyword tok token t tk op operator sep separator begin end open close start ");
}

bool is_word_for_phrase(std::string_view word) {
    constexpr std::array stems = {"expr", "stmt", "statem", "instruc", "sentenc", "decl", "condi", "operand", "param"};
    return std::any_of(stems.begin(), stems.end(), [&](const char* stem) { return word.starts_with(stem); }) ||
           is_listed(word, " exp stat inst instr cond list lista liste seq sequence block bloc bloco bloque body"
                           " term terme termo factor facteur fator args arguments definition definitions tail"
                           " выражение ") ||
           word.ends_with("表达式") || word.ends_with("语句");
}

bool name_a_phrase(const std::vector<std::string>& words) {
    // The last word of `param_name` makes it a token.
    return std::any_of(words.begin(), words.end(), is_word_for_phrase) &&
           std::none_of(words.begin(), words.end(), makes_a_token) && !is_word_for_token(words.back());
}

bool name_a_token(const std::vector<std::string>& words, bool is_in_capitals) {
    std::string glued;
    for (const std::string& word : words) {
        glued += word;
    }
    const auto is_affix = [&](std::string_view affix) { return glued.starts_with(affix) || glued.ends_with(affix); };
    return is_word_for_token(glued) ||
           (words.size() > 1 && (is_word_for_token(words.back()) || is_listed(words[0], " any kw tok tk "))) ||
           is_affix("ident") || is_affix("identifier") || is_affix("literal") || is_affix("token") ||
           glued.ends_with("const") || glued.ends_with("constant") ||
           (is_in_capitals &&
            (is_customary_token(glued) ||
             is_listed(glued, " plus minus times star mul mult div slash assign eq equal equals lt gt le ge comma"
                              " semi semicolon colon dot lparen rparen lpar rpar lbrace rbrace void read write ")));
}

} // namespace

NameMeaning meaning_of(std::string_view name) {
    const std::vector<std::string> words = words_of(name);
    if (name_a_phrase(words)) {
        return NameMeaning::phrase;
    }
    return name_a_token(words, letter_case(name) == LetterCase::upper) ? NameMeaning::token : NameMeaning::unknown;
}

std::string family_of(std::string_view name) {
    const auto before = [&](std::size_t at) { return character_start(name, at - 1); };
    const auto letter_before = [&](std::size_t at) { return at > 0 ? code_point_at(name, before(at)).value : 0; };
    std::size_t end = name.size();
    while (end > 0 && !is_letter(letter_before(end))) {
        end = before(end);
    }
    std::size_t begin = end;
    while (is_letter(letter_before(begin)) &&
           !starts_word(letter_before(begin), begin < end ? code_point_at(name, begin).value : 0)) {
        begin = before(begin);
    }
    std::string family = to_lower(name.substr(begin, end - begin));
    family.resize(family.size() - (family.ends_with('s') ? 1 : 0));
    return makes_a_token(family) ? "" : family;
}

} // namespace cfg
