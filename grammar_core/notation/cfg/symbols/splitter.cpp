#include "grammar_core/notation/cfg/symbols/splitter.hpp"

#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

/// Longer names are found only when they stand alone, which keeps splitting linear.
constexpr std::uint32_t longest_glued_name = 48;

bool is_bracket(char32_t c) { return std::u32string_view(U"()[]{}").find(c) != std::u32string_view::npos; }

/// `aSbb` in a file of words: its capitals are all variables, and the letters between them spell no word.
bool is_glued_by_habit(const std::vector<Fragment>& letters) {
    bool has_variable = false;
    std::string run;
    for (const Fragment& letter : letters) {
        const bool is_variable = letter.kind == Fragment::Kind::variable;
        run.append(letter.name).erase(0, is_variable ? std::string::npos : 0);
        has_variable = has_variable || is_variable;
        if (is_variable != (letter_case(letter.name) == LetterCase::single_capital) ||
            run.size() > longest_glued_name || is_pronounceable(run)) {
            return false;
        }
    }
    return has_variable;
}

} // namespace

Splitter::Splitter(const Notation& notation) : notation_(notation) {
    for (const NameTable* names : {&notation.variables, &notation.terminals, &notation.epsilons}) {
        for (const std::string& name : *names) {
            longest_name_ = std::clamp(size32(name), longest_name_, longest_glued_name);
        }
    }
    for (const std::string& name : notation.variables) {
        has_numbered_variables_ =
            has_numbered_variables_ || is_digit(code_point_at(name, code_point_at(name, 0).bytes).value);
        for (const char sign : std::string_view("-./^")) {
            const auto wide = static_cast<char32_t>(sign);
            if (name.find(sign) != std::string::npos && signs_in_names_.find(wide) == std::u32string::npos) {
                signs_in_names_ += wide;
            }
        }
    }
}

Fragment::Kind Splitter::kind_of(std::string_view name) const {
    if (notation_.variables.contains(name)) {
        return Fragment::Kind::variable;
    }
    if (notation_.epsilons.contains(name)) {
        return Fragment::Kind::epsilon;
    }
    // Students list ε in Σ by mistake; nobody means it as a terminal without quotes.
    if (notation_.terminals.contains(name) && name != "ε") {
        return Fragment::Kind::terminal;
    }
    if (!is_epsilon_name(name)) {
        return Fragment::Kind::unknown;
    }
    return is_lambda_name(name) ? Fragment::Kind::lambda : Fragment::Kind::epsilon;
}

bool Splitter::is_known(std::string_view name) const {
    return notation_.variables.contains(name) || notation_.terminals.contains(name) ||
           notation_.epsilons.contains(name);
}

Fragment Splitter::fragment(const Spelling& text, std::uint32_t first, std::uint32_t last) const {
    const std::string_view name = text.slice(first, last);
    return {kind_of(name), std::string(name), text.typed_offset(first), text.typed_offset(last)};
}

std::vector<Fragment> Splitter::split(std::string_view text) const {
    if (notation_.style == SymbolStyle::letters) {
        return split_letters(text);
    }
    std::vector<Fragment> fragments;
    for (Fragment& word : split_words(text)) {
        std::vector<Fragment> letters;
        if (!notation_.style_is_declared && word.kind == Fragment::Kind::unknown) {
            letters = split_letters(text.substr(word.begin, word.end - word.begin));
        }
        if (!is_glued_by_habit(letters)) {
            fragments.push_back(std::move(word));
            continue;
        }
        for (Fragment& letter : letters) {
            fragments.push_back(
                {letter.kind, std::move(letter.name), word.begin + letter.begin, word.begin + letter.end});
        }
    }
    return fragments;
}

std::vector<Fragment> Splitter::split_letters(std::string_view typed) const {
    const Spelling text(typed);
    if (kind_of(text.text()) != Fragment::Kind::unknown) {
        return {fragment(text, 0, text.size())};
    }
    std::vector<Fragment> fragments;
    for (std::uint32_t first = 0; first < text.size();) {
        const std::uint32_t last = end_of_letter_symbol(text, first);
        fragments.push_back(fragment(text, first, last));
        first = last;
    }
    return fragments;
}

std::uint32_t Splitter::end_of_letter_symbol(const Spelling& text, std::uint32_t first) const {
    std::uint32_t known = std::min(text.size(), first + longest_name_);
    while (known > first && !is_known(text.slice(first, known))) {
        --known;
    }
    const char32_t initial = text.at(first);
    if (first == 0 || !is_lower(text.at(first - 1)) || !is_lower(initial)) {
        const bool has_sigil = initial == '\\' || initial == '%';
        const std::uint32_t run = text.skip_while(has_sigil ? first + 1 : first, is_lower);
        if (run > known && (is_customary_token(text.slice(first, run)) || is_epsilon_name(text.slice(first, run)))) {
            return run;
        }
    }
    if (!is_letter(initial)) {
        return std::max(known, first + 1);
    }
    if (known == first) {
        known = is_upper(initial) && has_numbered_variables_ ? text.skip_while(first + 1, is_digit) : first + 1;
    }
    // With S defined, S' is still another name.
    return text.skip_decorations(text.skip_braces(text.skip_decorations(known)));
}

std::vector<Fragment> Splitter::split_words(std::string_view typed) const {
    if (notation_.variables.contains(typed)) {
        return {{Fragment::Kind::variable, std::string(typed), 0, size32(typed)}};
    }
    const Spelling text(typed);
    if (is_known(text.text())) {
        return {fragment(text, 0, text.size())};
    }
    std::vector<Fragment> fragments;
    for (std::uint32_t first = 0; first < text.size();) {
        const std::uint32_t last =
            is_bracket(text.at(first)) ? first + 1 : text.skip_while(first, [](char32_t c) { return !is_bracket(c); });
        split_at_punctuation(text, first, last, fragments);
        first = last;
    }
    return fragments;
}

/// `Expr+Term` and `id,` are cut. `a.m.` and `<=` are not, as nothing in them is a variable or a separator.
void Splitter::split_at_punctuation(const Spelling& text, std::uint32_t first, std::uint32_t last,
                                    std::vector<Fragment>& out) const {
    const auto continues_name = [&](std::uint32_t glyph) {
        const char32_t c = text.at(glyph);
        return is_name_character(c) || c == '\'' ||
               (signs_in_names_.find(c) != std::u32string::npos && is_name_character(text.at(glyph + 1)));
    };
    std::vector<Fragment> parts;
    bool must_cut = false;
    for (std::uint32_t begin = first; begin < last;) {
        const bool is_name = is_name_character(text.at(begin));
        std::uint32_t end = begin + 1;
        while (end < last && (is_name ? continues_name(end) : !is_name_character(text.at(end)))) {
            ++end;
        }
        parts.push_back(fragment(text, begin, end));
        must_cut = must_cut || parts.back().kind == Fragment::Kind::variable || parts.back().name == "," ||
                   parts.back().name == ";";
        begin = end;
    }
    if (must_cut && !is_known(text.slice(first, last))) {
        out.insert(out.end(), parts.begin(), parts.end());
    } else {
        out.push_back(fragment(text, first, last));
    }
}

} // namespace cfg
