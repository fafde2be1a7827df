// What the drawings of trees, automata and railroads have in common.
#pragma once

#include "grammar_core/text/unicode.hpp"

#include <string>

namespace cfgls {

/// A string for Graphviz that shows exactly this text.
inline std::string dot_string(std::string_view text) {
    std::string quoted = "\"";
    for (const char c : text) {
        switch (c) {
        case '\n': quoted += "\\n"; break;
        case '&': quoted += "&amp;"; break;
        case '"':
        case '\\': quoted += '\\'; [[fallthrough]];
        default: quoted += c;
        }
    }
    return quoted + "\"";
}

/// Text for an SVG element.
inline std::string svg_text(std::string_view text) {
    std::string escaped;
    for (const char32_t c : cfg::code_points(text)) {
        if (c == '&' || c == '<' || c == '>') {
            escaped += "&#" + std::to_string(std::uint32_t{c}) + ";";
        } else {
            cfg::append_utf8(escaped, cfg::is_unreadable(c) || c == 0xB || c == 0xC || c == 0xFFFE || c == 0xFFFF
                                          ? cfg::replacement_character
                                          : c);
        }
    }
    return escaped;
}

/// Centres a LaTeX picture, and shrinks it if it is wider than the page.
inline std::string fitted_to_page(const std::string& picture) {
    return "\\begin{center}\n\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n" + picture +
           "}\n\\end{center}\n";
}

} // namespace cfgls
