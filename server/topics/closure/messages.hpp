#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message combine_summary{"Union, concatenation, star, mirror, intersection",
                                         "Union, concaténation, étoile, miroir, intersection"};
inline constexpr Message combine_details{
    "  cfgls combine union|concat LEFT RIGHT\n  cfgls combine star|mirror FILE\n  cfgls combine intersect FILE "
    "REGEX\nIt prints a new grammar. Variables whose names clash are renamed.",
    "  cfgls combine union|concat LEFT RIGHT\n  cfgls combine star|mirror FILE\n  cfgls combine intersect FILE "
    "REGEX\nÉcrit une nouvelle grammaire. Les variables de même nom sont renommées."};
inline constexpr Message dyck_summary{"The well-bracketed words on N pairs", "Les mots bien parenthésés sur N paires"};
inline constexpr Message letters_help{"Write a1 ā1, a2 ā2, … even for three pairs or fewer",
                                      "Écrire a1 ā1, a2 ā2, … même pour trois paires ou moins"};

} // namespace cfgls::msg
