#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message pumping_title{"The pumping lemma on a word", "Le lemme de l'étoile sur un mot"};
inline constexpr Message pumping_found{"In a tree of {0}, the variable {1} stands below itself:",
                                       "Dans un arbre de {0}, la variable {1} figure sous elle-même :"};
inline constexpr Message pumping_parts{"So the word is {0}, with:", "Le mot s'écrit donc {0}, avec :"};
inline constexpr Message pumping_words{
    "The middle derivation can be left out or repeated, so every {0} is in the language:",
    "La dérivation du milieu peut être omise ou répétée ; tout mot {0} appartient donc au langage :"};
inline constexpr Message pumping_too_short{"The word {0} is too short: no variable stands below itself, with terminals "
                                           "beside it, in the trees that were tried.",
                                           "Le mot {0} est trop court : dans les arbres essayés, aucune variable ne "
                                           "figure sous elle-même avec des terminaux à côté."};
inline constexpr Message pumping_bound{"Every word of more than {0} terminals can be pumped.",
                                       "Tout mot de plus de {0} terminaux peut être itéré."};
inline constexpr Message pumping_finite{"The language is finite, so no word can be pumped.",
                                        "Le langage est fini : aucun mot ne peut être itéré."};

inline constexpr Message pump_summary{"Split a word as the pumping lemma does",
                                      "Découper un mot comme le lemme de l'étoile"};
inline constexpr Message pump_details{"Without WORD, it takes a short word that can be pumped.",
                                      "Sans WORD, prend un mot court qui peut être itéré."};

} // namespace cfgls::msg
