// What the drawings of trees and of automata have in common.
#pragma once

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

/// Centres a LaTeX picture, and shrinks it if it is wider than the page.
inline std::string fitted_to_page(const std::string& picture) {
    return "\\begin{center}\n\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n" + picture +
           "}\n\\end{center}\n";
}

} // namespace cfgls
