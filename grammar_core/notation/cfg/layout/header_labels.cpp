#include "grammar_core/notation/cfg/layout/header_labels.hpp"

#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {

std::optional<HeaderKind> label_kind(std::string_view label) {
    constexpr std::size_t longest_label = 40;
    if (label.size() > longest_label) {
        return std::nullopt;
    }
    std::string letters;
    for (const char32_t c : code_points(to_lower(label))) {
        if (is_letter(c) || c == U'∑') {
            append_utf8(letters, c);
        }
    }
    const auto has = [&](std::initializer_list<std::string_view> parts) {
        return std::any_of(parts.begin(), parts.end(),
                           [&](std::string_view part) { return letters.find(part) != std::string::npos; });
    };
    if (is_listed(letters, " v n vn nt nts vars ") ||
        has({"nonterm", "noterm", "notterm", "naoterm", "nãoterm", "neterm", "nichtterm", "variab", "variav", "variáv",
             "нетерм", "非终"})) {
        return has({"start", "inic", "initial"}) ? HeaderKind::start : HeaderKind::variables;
    }
    if (is_listed(letters, " t vt e σ ∑ ") ||
        has({"termin", "alphabet", "alfabet", "sigma", "token", "терм", "终结"})) {
        return HeaderKind::terminals;
    }
    if (is_listed(letters, " s ") ||
        has({"start", "axiom", "assiom", "inic", "initial", "inizial", "нач", "开始", "起始"})) {
        return HeaderKind::start;
    }
    if (is_listed(letters, " p r ") ||
        has({"produ", "rule", "règle", "regl", "regr", "regel", "regol", "правил", "产生式"})) {
        return HeaderKind::rules;
    }
    return std::nullopt;
}

} // namespace cfg
