#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message analysis_title{"Useful variables, FIRST, FOLLOW and the LL(1) table",
                                        "Variables utiles, Premiers, Suivants et table LL(1)"};
inline constexpr Message first{"FIRST", "Premiers"};
inline constexpr Message follow{"FOLLOW", "Suivants"};
inline constexpr Message variable_column{"Variable", "Variable"};
inline constexpr Message round_column{"Round {0}", "Tour {0}"};
inline constexpr Message nullable_column{"Nullable", "Effaçable"};
inline constexpr Message non_productive_title{"Non-productive variables", "Variables non productives"};
inline constexpr Message unreachable_title{"Unreachable variables", "Variables inaccessibles"};
inline constexpr Message useful_why{
    "The useful variables are those that are reachable through rules whose variables are all productive.",
    "Les variables utiles sont celles qui sont accessibles par des règles dont toutes les variables sont productives."};
inline constexpr Message none_is_useful{
    "The start variable is not productive, so the language is empty and no variable is useful.",
    "L'axiome n'est pas productif : le langage est vide, et aucune variable n'est utile."};
inline constexpr Message first_why{"For each rule A → αXβ with α nullable, FIRST(A) holds X if it is a terminal (round "
                                   "0), and all of FIRST(X) if it is a variable (later rounds).",
                                   "Pour chaque règle A → αXβ où α est effaçable, Premiers(A) contient X si c'est un "
                                   "terminal (tour 0), et tout Premiers(X) si c'est une variable (tours suivants)."};
inline constexpr Message follow_why{
    "The end of input, {0}, follows the start variable. For each rule A → αBβ of a reachable variable, FOLLOW(B) holds "
    "FIRST(β) (round 0), and all of FOLLOW(A) if β is nullable (later rounds).",
    "La fin du mot, {0}, suit l'axiome. Pour chaque règle A → αBβ d'une variable accessible, Suivants(B) contient "
    "Premiers(β) (tour 0), et tout Suivants(A) si β est effaçable (tours suivants)."};
inline constexpr Message rounds_are_stable{"One more round changes nothing, so the last column is the result.",
                                           "Un tour de plus ne change rien : la dernière colonne est le résultat."};
inline constexpr Message ll1_table_title{"The LL(1) table", "La table LL(1)"};
inline constexpr Message ll1_table_why{
    "A rule A → α stands under each terminal of FIRST(α) and, if α is nullable, under each member of FOLLOW(A). A cell "
    "with several rules is a conflict.",
    "Une règle A → α figure sous chaque terminal de Premiers(α) et, si α est effaçable, sous chaque élément de "
    "Suivants(A). Une case à plusieurs règles est un conflit."};
inline constexpr Message classes_title{"Classes", "Classes"};
inline constexpr Message class_chomsky{"Chomsky normal form", "forme normale de Chomsky"};
inline constexpr Message class_greibach{"Greibach normal form", "forme normale de Greibach"};

inline constexpr Message panel_useful_rules_only{"The LR classes are those of the useful rules.",
                                                 "Les classes LR sont celles des règles utiles."};
inline constexpr Message panel_first_rows{"Only the first {0} of the {1} variables are shown.",
                                          "Seules les {0} premières variables sur {1} sont affichées."};

inline constexpr Message analyze_summary{"Useful variables, FIRST, FOLLOW, LL(1) and LR classes",
                                         "Variables utiles, Premiers, Suivants, LL(1), classes LR"};
inline constexpr Message lr_help{"Also the automaton, table and conflicts: lr0, slr1 or lalr1",
                                 "Aussi l'automate, la table et les conflits : lr0, slr1 ou lalr1"};

inline constexpr Message analyze_method_help{"prestar: find the nullable and useful variables by saturation",
                                             "prestar : trouver les variables effaçables et utiles par saturation"};

inline constexpr Message classes_section_title{"Class", "Classe"};
inline constexpr Message sets_section_title{"Nullable, FIRST and FOLLOW", "Effaçables, Premiers et Suivants"};

} // namespace cfgls::msg
