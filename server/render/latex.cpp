#include "server/render/latex.hpp"

#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <fmt/format.h>

#include <map>

namespace cfgls {
namespace {

using Commands = std::map<char32_t, std::string_view>;

// clang-format off
const Commands& text_commands() {
    static const Commands commands = {
        {'#', "\\#"}, {'$', "\\$"}, {'%', "\\%"}, {'&', "\\&"}, {'_', "\\_"}, {'{', "\\{"}, {'}', "\\}"},
        {'\\', "\\textbackslash{}"}, {'^', "\\textasciicircum{}"}, {'~', "\\textasciitilde{}"},
        {'<', "\\textless{}"}, {'>', "\\textgreater{}"}, {'|', "\\textbar{}"}, {'"', "\\texttt{\\symbol{34}}"},
        {'`', "\\`{}"}, {'[', "{[}"}, {']', "{]}"}, {'*', "{*}"}, {U'’', "'"}, {U'«', "``"}, {U'»', "''"},
        {U'…', "\\dots{}"}, {U'–', "--"}, {U'—', "---"}, {U'\u00A0', "~"}, {U'œ', "œ"}, {U'Œ', "Œ"},
        {U'€', "\\texteuro{}"}, {U'§', "\\S{}"}, {U'£', "\\pounds{}"},
    };
    return commands;
}

const Commands& maths_commands() {
    static const Commands commands = {
        {U'→', "\\to"}, {U'←', "\\leftarrow"}, {U'↔', "\\leftrightarrow"}, {U'⇒', "\\Rightarrow"},
        {U'⇔', "\\Leftrightarrow"}, {U'⟶', "\\longrightarrow"}, {U'↦', "\\mapsto"}, {U'∅', "\\emptyset"},
        {U'∈', "\\in"}, {U'∉', "\\notin"}, {U'∪', "\\cup"}, {U'∩', "\\cap"}, {U'⊆', "\\subseteq"}, {U'⊂', "\\subset"},
        {U'≤', "\\leq"}, {U'≥', "\\geq"}, {U'≠', "\\neq"}, {U'¬', "\\neg"}, {U'∧', "\\wedge"}, {U'∨', "\\vee"},
        {U'∀', "\\forall"}, {U'∃', "\\exists"}, {U'⊥', "\\bot"}, {U'⊤', "\\top"}, {U'⊢', "\\vdash"}, {U'⊣', "\\dashv"},
        {U'×', "\\times"}, {U'÷', "\\div"}, {U'−', "-"}, {U'±', "\\pm"}, {U'·', "\\cdot"}, {U'•', "\\bullet"},
        {U'∘', "\\circ"}, {U'⊕', "\\oplus"}, {U'⊗', "\\otimes"}, {U'∞', "\\infty"}, {U'ℕ', "\\mathbb{N}"},
        {U'⟨', "\\langle"}, {U'⟩', "\\rangle"}, {U'⟦', "[\\![{}"}, {U'⟧', "]\\!]"}, {U'✓', "\\checkmark"},
        {U'α', "\\alpha"}, {U'β', "\\beta"}, {U'γ', "\\gamma"}, {U'δ', "\\delta"}, {U'ε', "\\varepsilon"},
        {U'ϵ', "\\epsilon"}, {U'ζ', "\\zeta"}, {U'η', "\\eta"}, {U'θ', "\\theta"}, {U'ι', "\\iota"}, {U'κ', "\\kappa"},
        {U'λ', "\\lambda"}, {U'μ', "\\mu"}, {U'ν', "\\nu"}, {U'ξ', "\\xi"}, {U'π', "\\pi"}, {U'ρ', "\\rho"},
        {U'σ', "\\sigma"}, {U'ς', "\\varsigma"}, {U'τ', "\\tau"}, {U'υ', "\\upsilon"}, {U'φ', "\\varphi"},
        {U'χ', "\\chi"}, {U'ψ', "\\psi"}, {U'ω', "\\omega"}, {U'Γ', "\\Gamma"}, {U'Δ', "\\Delta"}, {U'Θ', "\\Theta"},
        {U'Λ', "\\Lambda"}, {U'Ξ', "\\Xi"}, {U'Π', "\\Pi"}, {U'Σ', "\\Sigma"}, {U'Υ', "\\Upsilon"}, {U'Φ', "\\Phi"},
        {U'Ψ', "\\Psi"}, {U'Ω', "\\Omega"}, {U'′', "{}'"}, {U'⁺', "{}^+"}, {U'ⁿ', "{}^n"}, {U'ⁱ', "{}^i"},
        {U'²', "{}^2"}, {U'³', "{}^3"}, {U'ᵢ', "{}_i"}, {U'ₙ', "{}_n"}, {U'ₐ', "{}_a"}, {U'ₖ', "{}_k"},
    };
    return commands;
}
// clang-format on

bool is_ascii_letter(char32_t c) { return c < 0x80 && cfg::is_letter(c); }
bool is_alphanumeric(std::string_view text) {
    return !text.empty() && std::all_of(text.begin(), text.end(),
                                        [](unsigned char c) { return is_ascii_letter(c) || cfg::is_digit(c); });
}
bool is_subscript_digit(char32_t c) { return c >= U'₀' && c <= U'₉'; }
bool is_accented_latin(char32_t c) {
    return c >= U'À' && c <= U'ÿ' && std::u32string_view(U"×÷ÐðÞþ").find(c) == std::u32string_view::npos;
}

/// Removes the first characters that pass the test, and returns them.
template <typename Test> std::u32string_view take_run(std::u32string_view& text, const Test& test) {
    const auto size = static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), test) - text.begin());
    const std::u32string_view run = text.substr(0, size);
    text.remove_prefix(size);
    return run;
}

std::string as_utf8(std::u32string_view characters) {
    std::string text;
    for (const char32_t c : characters) {
        cfg::append_utf8(text, is_subscript_digit(c) ? c - U'₀' + '0' : c);
    }
    return text;
}

std::string text_character(char32_t c) {
    if (const auto known = text_commands().find(c); known != text_commands().end()) {
        return std::string(known->second);
    }
    if (const auto known = maths_commands().find(c); known != maths_commands().end()) {
        return fmt::format("${}$", known->second);
    }
    if (is_subscript_digit(c)) {
        return "$_" + as_utf8({&c, 1}) + "$";
    }
    const bool is_in_font = (c >= ' ' && c <= '~') || is_accented_latin(c);
    return is_in_font ? as_utf8({&c, 1}) : fmt::format("{{[}}U+{:04X}{{]}}", std::uint32_t{c});
}

std::string maths_sign(char32_t c) {
    if (const auto known = maths_commands().find(c); known != maths_commands().end()) {
        return std::string(known->second) + " ";
    }
    switch (c) {
    case ',': return ",\\allowbreak ";
    case '|': return "\\mid ";
    case '{': return "\\{";
    case '}': return "\\}";
    case '*': return "{}^*";
    case '\'': return "{}'";
    default: break;
    }
    const bool is_itself =
        cfg::is_digit(c) || std::u32string_view(U" ()[]=+-<>/.:;!?").find(c) != std::u32string_view::npos;
    return is_itself ? as_utf8({&c, 1}) : "\\text{" + text_character(c) + "}";
}

} // namespace

std::string latex_text(std::string_view text) {
    std::string latex;
    char32_t previous = 0;
    const std::u32string characters = cfg::code_points(text);
    for (std::size_t at = 0; at < characters.size(); previous = characters[at++]) {
        const char32_t c = characters[at];
        // The guillemets become English quotes, which take no space inside.
        if (c == ' ' && (previous == U'«' || characters[at + 1] == U'»')) {
            continue;
        }
        // TeX would join -- and '' into one sign, and drop a second space.
        const bool would_merge = c == previous && (c == '-' || c == '\'' || c == ',' || c == ' ');
        latex.append(would_merge ? "{}" : "").append(text_character(c));
    }
    return latex;
}

std::string latex_maths(std::string_view text) {
    std::string latex;
    const std::u32string characters = cfg::code_points(text);
    for (std::u32string_view rest = characters; !rest.empty();) {
        if (is_ascii_letter(rest.front())) {
            const std::string word = as_utf8(take_run(rest, is_ascii_letter));
            latex += word.size() == 1 ? word : "\\mathrm{" + word + "}";
        } else if (is_subscript_digit(rest.front())) {
            const bool follows_letter = !latex.empty() && is_ascii_letter(static_cast<unsigned char>(latex.back()));
            latex += (follows_letter ? "_{" : "{}_{") + as_utf8(take_run(rest, is_subscript_digit)) + "}";
        } else {
            latex += maths_sign(rest.front());
            rest.remove_prefix(1);
        }
    }
    return latex;
}

std::string latex_variable(std::string_view name, bool as_typed) {
    const std::size_t stem_size = name.find_last_not_of('\'') + 1;
    const std::string primes(name.substr(stem_size));
    const std::string_view stem = name.substr(0, stem_size);
    const auto italic = [](std::string_view part) {
        if (!is_alphanumeric(part)) {
            return "\\textit{" + latex_text(part) + "}";
        }
        return part.size() == 1 ? std::string(part) : fmt::format("\\mathit{{{}}}", part);
    };
    if (!as_typed && stem.size() > 1 && is_ascii_letter(static_cast<unsigned char>(stem[0]))) {
        const std::string index = as_utf8(cfg::code_points(stem.substr(stem[1] == '_' ? 2 : 1)));
        const bool is_number = cfg::is_number(index);
        if (is_number || (stem[1] == '_' && is_alphanumeric(index))) {
            return fmt::format("{}_{{{}}}{}", stem[0], is_number ? index : italic(index), primes);
        }
    }
    return cfg::is_plain_name(name) ? italic(stem) + primes : "\\langle" + italic(stem) + primes + "\\rangle{}";
}

std::string latex_terminal(std::string_view name) {
    return "\\texttt{" + latex_text(name != ";" && cfg::needs_quotes(name) ? cfg::quote(name) : name) + "}";
}

} // namespace cfgls
