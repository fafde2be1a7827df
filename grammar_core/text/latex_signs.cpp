#include "grammar_core/text/latex_signs.hpp"

#include "grammar_core/text/unicode.hpp"

#include <algorithm>
#include <map>

namespace cfg {
namespace {

using MacroTable = std::map<std::string_view, std::string_view>;

// clang-format off
const MacroTable& operator_macros() {
    static const MacroTable macros = {
        {"times", "×"}, {"div", "÷"}, {"cdot", "·"}, {"pm", "±"}, {"ast", "*"}, {"star", "⋆"}, {"circ", "∘"},
        {"bullet", "•"}, {"oplus", "⊕"}, {"otimes", "⊗"}, {"neg", "¬"}, {"lnot", "¬"}, {"wedge", "∧"}, {"land", "∧"},
        {"vee", "∨"}, {"lor", "∨"}, {"cup", "∪"}, {"cap", "∩"}, {"leq", "≤"}, {"le", "≤"}, {"geq", "≥"}, {"ge", "≥"},
        {"neq", "≠"}, {"ne", "≠"}, {"in", "∈"}, {"forall", "∀"}, {"exists", "∃"}, {"top", "⊤"}, {"bot", "⊥"},
        {"vdash", "⊢"}, {"dashv", "⊣"}, {"Rightarrow", "⇒"}, {"implies", "⇒"}, {"Leftrightarrow", "⇔"}, {"iff", "⇔"},
        {"leftrightarrow", "↔"}, {"leftarrow", "←"}, {"lbrace", "{"}, {"rbrace", "}"}, {"lbrack", "["}, {"rbrack", "]"},
    };
    return macros;
}

const MacroTable& accent_macros() {
    static const MacroTable macros = {
        {"bar", "\u0304"}, {"overline", "\u0304"}, {"hat", "\u0302"}, {"tilde", "\u0303"}, {"dot", "\u0307"},
    };
    return macros;
}
// clang-format on

} // namespace

std::string latex_sign(std::string_view macro) {
    if (!macro.starts_with('\\')) {
        return "";
    }
    const std::size_t open = std::min(macro.find('{'), macro.size());
    const std::string_view name = macro.substr(1, open - 1);
    const std::string_view argument = macro.substr(open);
    if (const auto sign = operator_macros().find(name);
        sign != operator_macros().end() && (argument.empty() || argument == "{}")) {
        return std::string(sign->second);
    }
    const auto accent = accent_macros().find(name);
    const CodePoint letter = code_point_at(argument, 1);
    return accent != accent_macros().end() && is_letter(letter.value) && argument.substr(1 + letter.bytes) == "}"
               ? to_nfc(std::string(argument.substr(1, letter.bytes)).append(accent->second))
               : "";
}

std::string with_latex_signs(std::string_view text) {
    constexpr std::size_t longest_macro = 16;
    std::string result;
    while (!text.empty()) {
        std::size_t size = text[0] == '\\' ? std::min(text.size(), longest_macro) : 1;
        while (size > 1 && latex_sign(text.substr(0, size)).empty()) {
            --size;
        }
        result += size > 1 ? latex_sign(text.substr(0, size)) : std::string(1, text[0]);
        text.remove_prefix(size);
    }
    return result;
}

} // namespace cfg
