#include "grammar_core/text/spelling.hpp"

#include "grammar_core/text/unicode.hpp"

#include <algorithm>
#include <numeric>

namespace cfg {
namespace {

/// The offset of the brace that closes a subscript `_{name}` starting here, or 0.
std::size_t subscript_group_end(std::string_view typed, std::size_t at) {
    if (!typed.substr(at).starts_with("_{")) {
        return 0;
    }
    std::size_t end = at + 2;
    while (is_name_character(code_point_at(typed, end).value)) {
        end += code_point_at(typed, end).bytes;
    }
    return end > at + 2 && code_point_at(typed, end).value == '}' ? end : 0;
}

template <typename Test> bool all_characters(std::string_view text, const Test& passes) {
    for (std::size_t at = 0; at < text.size();) {
        const CodePoint c = code_point_at(text, at);
        if (!passes(c.value)) {
            return false;
        }
        at += c.bytes;
    }
    return true;
}

/// A quick lower bound on `name_distance`: an edit takes at most one letter from a name and gives it at most one.
std::size_t surplus_letters(std::string_view a, std::string_view b) {
    // The last five bits are the same for both cases of a letter.
    constexpr unsigned low_bits = 0x1FU;
    std::array<std::int32_t, low_bits + 1> balance{};
    unsigned all_bits = 0;
    for (const auto& [name, weight] : {std::pair(a, 1), std::pair(b, -1)}) {
        for (const char c : name) {
            all_bits |= static_cast<unsigned char>(c);
            balance[static_cast<unsigned char>(c) & low_bits] += weight;
        }
    }
    std::int32_t more_in_a = 0;
    std::int32_t more_in_b = 0;
    for (const std::int32_t count : balance) {
        more_in_a += std::max(count, 0);
        more_in_b += std::max(-count, 0);
    }
    return all_bits < 0x80 ? static_cast<std::size_t>(std::max(more_in_a, more_in_b)) : 0;
}

} // namespace

Spelling::Spelling(std::string_view typed) {
    glyphs_.reserve(typed.size() + 1);
    std::size_t closing_brace = 0;
    for (std::size_t at = 0; at < typed.size();) {
        const CodePoint c = code_point_at(typed, at);
        std::size_t end = at + c.bytes;
        while (is_mark(code_point_at(typed, end).value)) {
            end += code_point_at(typed, end).bytes;
        }
        if (const std::size_t brace = c.value == '_' ? subscript_group_end(typed, at) : 0; brace > 0) {
            closing_brace = brace;
            add("_", at);
            end = at + 2;
        } else if (is_prime(c.value)) {
            add(c.value == U'″' ? "''" : "'", at);
        } else if (end == at + 1) {
            add(typed.substr(at, 1), at);
        } else {
            add(to_nfc(typed.substr(at, end - at)), at);
        }
        glyphs_.back().is_in_braces = at < closing_brace && typed.substr(at, 2) != "_{";
        at = end == closing_brace ? end + 1 : end;
    }
    add("", typed.size());
}

void Spelling::add(std::string_view glyph, std::size_t typed_offset) {
    glyphs_.push_back({code_point_at(glyph, 0).value, size32(text_), static_cast<std::uint32_t>(typed_offset)});
    text_ += glyph;
}

std::uint32_t Spelling::skip_braces(std::uint32_t glyph) const {
    while (glyphs_[glyph].is_in_braces) {
        ++glyph;
    }
    return glyph;
}

std::uint32_t Spelling::skip_decorations(std::uint32_t glyph) const {
    while (true) {
        if (at(glyph) == '\'' || is_subscript(at(glyph))) {
            ++glyph;
        } else if (at(glyph) == '_' && is_digit(at(glyph + 1))) {
            glyph = skip_while(glyph + 1, is_digit);
        } else if (at(glyph) == '_' && is_letter(at(glyph + 1))) {
            glyph += 2;
        } else {
            return glyph;
        }
    }
}

bool is_listed(std::string_view word, std::string_view list) {
    for (std::size_t at = word.empty() ? std::string_view::npos : list.find(word); at != std::string_view::npos;
         at = list.find(word, at + 1)) {
        if (at > 0 && list[at - 1] == ' ' && list.substr(at + word.size()).starts_with(' ')) {
            return word.find(' ') == std::string_view::npos;
        }
    }
    return false;
}

LetterCase letter_case(std::string_view name) {
    const std::size_t first = std::min(name.find_first_not_of('_'), name.size());
    const char32_t initial = code_point_at(name, first).value;
    if (!is_letter(initial)) {
        return LetterCase::not_a_name;
    }
    if (!is_upper(initial)) {
        return LetterCase::lower;
    }
    if (is_letter_name(name)) {
        return LetterCase::single_capital;
    }
    const bool has_lower = !all_characters(name.substr(first), [](char32_t c) { return !is_lower(c); });
    return has_lower ? LetterCase::capitalised : LetterCase::upper;
}

bool is_letter_name(std::string_view name) {
    const auto is_ascii_letter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
    if (name.size() > 1 && is_ascii_letter(name[0]) && is_ascii_letter(name[1])) {
        return false; // most long names, without the cost of normalising them
    }
    const Spelling spelling(name);
    if (!is_letter(spelling.at(0))) {
        return false;
    }
    const std::uint32_t end =
        spelling.skip_while(1, [](char32_t c) { return is_digit(c) || is_subscript(c) || c == '\''; });
    return end == spelling.size() || spelling.at(end) == '_';
}

bool is_plain_name(std::string_view name) {
    const auto is_inner_sign = [](char32_t c) { return c == '-' || c == '.' || c == '/' || c == '^'; };
    const auto continues_name = [&](char32_t c) { return is_name_character(c) || c == '\'' || is_inner_sign(c); };
    const char32_t initial = code_point_at(name, 0).value;
    return (is_letter(initial) || initial == '_') && all_characters(name, continues_name) &&
           !is_inner_sign(static_cast<unsigned char>(name.back())) && name.find("//") == std::string_view::npos;
}

bool is_lambda_name(std::string_view name) {
    return name.size() <= 7 && is_listed(to_lower(name), " λ 𝜆 lambda \\lambda ");
}

bool is_epsilon_name(std::string_view name) {
    // Every name passes here, and most are told by their first byte.
    const bool may_be_one = !name.empty() && (!is_ascii(name.substr(0, 1)) ||
                                              std::string_view("eElL%\\").find(name[0]) != std::string_view::npos);
    return may_be_one && name.size() <= 11 &&
           (is_lambda_name(name) ||
            is_listed(to_lower(name), " ε ϵ ɛ 𝜀 𝜖 𝛆 𝜺 eps epsilon %empty %epsilon \\varepsilon \\epsilon "));
}

bool is_word_for_nothing(std::string_view name) {
    constexpr std::size_t longest = 14;
    if (name.size() > longest) {
        return false;
    }
    const std::string lower = to_lower(name);
    // Most words of a lexicon are spared the distance by the letters that they lack.
    const auto is_near = [&](std::string_view word, std::size_t slips) {
        const auto lacks = [&](char letter) { return lower.find(letter) == std::string::npos; };
        return static_cast<std::size_t>(std::count_if(word.begin(), word.end(), lacks)) <= slips + 1 &&
               name_distance(lower, word, slips) <= slips;
    };
    return is_epsilon_name(name) || is_near("epsilon", 2) || is_near("lambda", 1) ||
           is_listed(lower,
                     " epsi empty empty_string emptystring nothing vide rien mot_vide vazio vazia vacio vacío vacia"
                     " vacía vuoto vuota leer leeg pusty boş kosong пусто 空 空串 ");
}

bool is_sign_for_nothing(std::string_view text) {
    // The last five are ε and λ, saved in one encoding and opened in another.
    return is_listed(text,
                     R"( € ∈ £ Λ ∅ Ø ø Ɛ ℇ Є є Ԑ ԑ ∊ ℰ э ξ φ Φ ɛ \e \E \L \l \0 \eps \empty \emptyset \varnothing)"
                     " Îµ Î» ¦Å ¦Ë 蔚 ");
}

bool is_spare_sign(std::string_view text) {
    return is_listed(text,
                     " <> # & $ ^ ~ @ ? _ ! * % - . § ° ¬ ¢ ¤ □ ` e E l 0 null NULL Null nil NIL none None NONE ");
}

bool is_customary_token(std::string_view name) {
    return is_listed(name, " id ident identifier num number nb nombre int integer entier float real string char bool"
                           " sym var const cst cte digit letter op true false vrai faux null nil and or not if then"
                           " else fi endif while do od done for begin end let print return skip si alors sinon ");
}

bool is_pronounceable(std::string_view letters) {
    std::u32string distinct = code_points(to_lower(letters));
    std::sort(distinct.begin(), distinct.end());
    distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
    const auto is_vowel = [](char32_t c) {
        return c > 0x7F || std::u32string_view(U"aeiou").find(c) != std::u32string_view::npos;
    };
    // Exercises take their letters from the ends of the alphabet.
    const auto is_exercise_letter = [](char32_t c) { return (c >= 'a' && c <= 'f') || c >= 'x'; };
    return distinct.size() >= 2 && std::any_of(distinct.begin(), distinct.end(), is_vowel) &&
           !std::all_of(distinct.begin(), distinct.end(), is_exercise_letter);
}

std::size_t name_distance(std::string_view a, std::string_view b, std::size_t bound) {
    constexpr std::size_t longest_name = 200;
    if (std::max(a.size(), b.size()) > std::min({a.size() + 4 * bound, b.size() + 4 * bound, longest_name})) {
        return bound + 1;
    }
    if (surplus_letters(a, b) > bound) {
        return bound + 1;
    }
    const std::u32string x = code_points(to_lower(a));
    const std::u32string y = code_points(to_lower(b));
    // Entry j of row i is the distance between the first i characters of x and the first j of y.
    std::vector<std::size_t> row(y.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    std::vector<std::size_t> above = row;
    std::vector<std::size_t> two_above = row;
    for (std::size_t i = 1; i <= x.size(); ++i) {
        std::swap(two_above, above);
        std::swap(above, row);
        row[0] = i;
        for (std::size_t j = 1; j <= y.size(); ++j) {
            row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (x[i - 1] == y[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && x[i - 1] == y[j - 2] && x[i - 2] == y[j - 1]) {
                row[j] = std::min(row[j], two_above[j - 2] + 1);
            }
        }
        if (*std::min_element(row.begin(), row.end()) > bound + 1) {
            return bound + 1;
        }
    }
    return std::min(row.back(), bound + 1);
}

} // namespace cfg
