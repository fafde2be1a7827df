#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message start_in_prestar{"{0}, so the grammar generates a word of {1}.",
                                          "{0} : la grammaire engendre un mot de {1}."};
inline constexpr Message start_not_in_prestar{"{0}, so the grammar generates no word of {1}.",
                                              "{0} : la grammaire n'engendre aucun mot de {1}."};
inline constexpr Message is_subset{"Every word of the language matches {0}.", "Tout mot du langage appartient à {0}."};
inline constexpr Message is_not_subset{
    "The word {0} is in the language and does not match {1}. No shorter word is a counterexample.",
    "Le mot {0} appartient au langage mais pas à {1}. Il n'y a pas de contre-exemple plus court."};
inline constexpr Message subset_why{
    "Let C be the complement of {0} over the grammar's terminals. The inclusion holds exactly when {1}.",
    "Soit C le complémentaire de {0} sur les terminaux de la grammaire. L'inclusion est vraie si et seulement si {1}."};

inline constexpr Message subset_summary{"Does every word match a regular expression?",
                                        "Le langage est-il inclus dans un langage régulier ?"};
inline constexpr Message regex_details{
    "In REGEX: | * + ? and brackets, ε, ∅, Σ for any terminal, and quotes around a terminal such as '+'.",
    "Dans REGEX : | * + ? et les parenthèses, ε, ∅, Σ pour tout terminal, et des guillemets autour d'un terminal comme "
    "'+'."};

} // namespace cfgls::msg
