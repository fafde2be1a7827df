// The titles of code actions.
#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message to_right_linear{"Convert to a right-linear grammar",
                                         "Convertir en grammaire linéaire à droite"};
inline constexpr Message take_mirror{"Replace the language by its mirror image", "Remplacer le langage par son miroir"};
inline constexpr Message take_star{"Replace the language by its star", "Remplacer le langage par son étoile"};
inline constexpr Message take_intersection{"Keep only the words that match {0}", "Ne garder que les mots de {0}"};

inline constexpr Message no_better_ll1{"Factoring and substituting found nothing better.",
                                       "Factoriser et substituer n'a rien donné de mieux."};
inline constexpr Message step_substitute{"Substitute the rules of {0} here", "Substituer ici les règles de {0}"};
inline constexpr Message step_recursion{"Remove the direct left recursion of {0}",
                                        "Éliminer la récursivité gauche directe de {0}"};
inline constexpr Message step_invert{"Remove the direct left recursion of {0}, without ε (inversion lemma)",
                                     "Éliminer la récursivité gauche directe de {0}, sans ε (lemme d'inversion)"};
inline constexpr Message step_factor{"Left-factor {0}", "Factoriser {0} à gauche"};
inline constexpr Message step_extract{"Extract {0} into a variable", "Extraire {0} dans une variable"};
inline constexpr Message step_start{"Add a fresh start variable", "Ajouter un nouvel axiome"};
inline constexpr Message step_precedence{"Rewrite {0} into levels of precedence",
                                         "Réécrire {0} en niveaux de priorité"};
inline constexpr Message step_nearest{"Bind each else of {0} to the nearest if",
                                      "Rattacher chaque « sinon » de {0} au « si » le plus proche"};

} // namespace cfgls::msg
