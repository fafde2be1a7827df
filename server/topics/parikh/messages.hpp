#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message parikh_title{"The Parikh image", "L'image de Parikh"};
inline constexpr Message parikh_vectors{
    "A word's vector counts its terminals in the order {0}. The image is the set of the vectors of these forms:",
    "Le vecteur d'un mot compte ses terminaux dans l'ordre {0}. L'image est l'ensemble des vecteurs de ces formes :"};
inline constexpr Message parikh_is_empty{"The language is empty, and so is its Parikh image.",
                                         "Le langage est vide, et son image de Parikh aussi."};
inline constexpr Message parikh_automaton{"A finite automaton with the same image:",
                                          "Un automate fini de même image :"};

inline constexpr Message parikh_summary{"The Parikh image, and an automaton that has it",
                                        "L'image de Parikh, et un automate de même image"};

} // namespace cfgls::msg
