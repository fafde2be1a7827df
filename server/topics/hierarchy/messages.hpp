#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message type_0{"unrestricted (type 0)", "générale (type 0)"};
inline constexpr Message type_1{"monotone (type 1)", "monotone (type 1)"};
inline constexpr Message type_2{"context-free (type 2)", "hors-contexte (type 2)"};
inline constexpr Message type_3{"regular (type 3)", "régulière (type 3)"};
inline constexpr Message the_grammar_is{"The grammar is {0}.", "La grammaire est {0}."};
inline constexpr Message class_linear{"linear", "linéaire"};
inline constexpr Message class_left_regular{"left-regular", "régulière à gauche"};
inline constexpr Message class_right_regular{"right-regular", "régulière à droite"};

inline constexpr Message hierarchy_title{"Place in the Chomsky hierarchy", "Place dans la hiérarchie de Chomsky"};
inline constexpr Message class_column{"Class", "Classe"};
inline constexpr Message shape_column{"Rules", "Règles"};
inline constexpr Message fits_column{"This grammar", "Cette grammaire"};
inline constexpr Message no_because{"no: {0} (line {1})", "non : {0} (ligne {1})"};
inline constexpr Message shapes_legend{
    "A and B are variables, u and v words of terminals, α and β any symbols. A monotone grammar may also have S → ε if "
    "S is in no body.",
    "A et B sont des variables, u et v des mots de terminaux, α et β des symboles quelconques. Une grammaire monotone "
    "peut aussi avoir S → ε si S n'est dans aucun membre droit."};
inline constexpr Message kept_out_by_rule{"The rule {0} keeps it out of type {1}.",
                                          "La règle {0} l'empêche d'être de type {1}."};
inline constexpr Message kept_out_by_rules{
    "It is not of type 3: {0} is not right-regular, and {1} is not left-regular.",
    "Elle n'est pas de type 3 : {0} n'est pas régulière à droite, et {1} ne l'est pas à gauche."};
inline constexpr Message not_strictly_regular{
    "Some courses allow only one terminal beside a variable, or alone, or ε. The rule {0} is outside that stricter "
    "definition.",
    "Certains cours n'admettent qu'un terminal à côté d'une variable, un terminal seul, ou ε. La règle {0} sort de "
    "cette définition plus stricte."};
inline constexpr Message type_is_of_rules{"This is the type of the rules. The language may have a simpler grammar.",
                                          "C'est le type des règles. Le langage peut avoir une grammaire plus simple."};

inline constexpr Message context_free_form{"context-free", "hors-contexte"};
inline constexpr Message monotone_form{"monotone", "monotone"};

inline constexpr Message hierarchy_summary{"Its Chomsky type, and the rule that decides it",
                                           "Son type de Chomsky, et la règle qui en décide"};

} // namespace cfgls::msg
