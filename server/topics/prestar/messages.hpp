#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message no{"no", "non"};
inline constexpr Message useful_title{"Useful variables", "Variables utiles"};

inline constexpr Message is_member{"The word {0} is in the language.", "Le mot {0} appartient au langage."};
inline constexpr Message is_not_member{"The word {0} is not in the language.",
                                       "Le mot {0} n'appartient pas au langage."};
inline constexpr Message given_automaton{"The automaton of {0}:", "L'automate de {0} :"};
inline constexpr Message saturation_why{"Whenever A → β is a rule and β leads from p to q, the transition (p, A, q) is "
                                        "added. Each round uses the transitions of the rounds before it.",
                                        "Dès que A → β est une règle et que β mène de p à q, on ajoute la transition "
                                        "(p, A, q). Chaque tour emploie les transitions des tours précédents."};
inline constexpr Message round_number_column{"Round", "Tour"};
inline constexpr Message added_column{"Transition added", "Transition ajoutée"};
inline constexpr Message rule_column{"Rule", "Règle"};
inline constexpr Message path_column{"Path", "Chemin"};
inline constexpr Message nothing_added{"No transition can be added.", "Aucune transition ne peut être ajoutée."};
inline constexpr Message saturated_automaton{"One more round adds nothing. The automaton of {0}:",
                                             "Un tour de plus n'ajoute rien. L'automate de {0} :"};
inline constexpr Message form_in_prestar{"{0}, so the start variable derives a form of {1}.",
                                         "{0} : l'axiome dérive un mot de {1}."};
inline constexpr Message form_not_in_prestar{"{0}, so the start variable derives no form of {1}.",
                                             "{0} : l'axiome ne dérive aucun mot de {1}."};
inline constexpr Message member_by_prestar{"A word w is in the language exactly when {0}.",
                                           "Un mot w appartient au langage si et seulement si {0}."};
inline constexpr Message prestar_sets_title{"Nullable and useful variables by pre*",
                                            "Variables effaçables et utiles par pre*"};
inline constexpr Message nullable_prestar_title{"Nullable variables", "Variables effaçables"};
inline constexpr Message productive_prestar_title{"Productive variables", "Variables productives"};
inline constexpr Message nullable_by_prestar{"X is nullable exactly when {0}.",
                                             "X est effaçable si et seulement si {0}."};
inline constexpr Message productive_by_prestar{
    "X derives a word exactly when {0}, where T is the set of terminals.",
    "X dérive un mot si et seulement si {0}, où T est l'ensemble des terminaux."};
inline constexpr Message useful_by_prestar{"A productive variable X is useful exactly when {0}. That automaton goes "
                                           "from q0 to q1 on X, and loops on the terminals.",
                                           "Une variable productive X est utile si et seulement si {0}. Cet automate "
                                           "va de q0 à q1 par X, et boucle sur les terminaux."};
inline constexpr Message crossing_column{"Variables from q0 to q1", "Variables de q0 à q1"};
inline constexpr Message useful_column{"Useful", "Utile"};

inline constexpr Message prestar_summary{"pre* of a regular set, round by round",
                                         "pre* d'un ensemble régulier, tour par tour"};
inline constexpr Message prestar_details{
    "REGEX may name variables. Its operators are | * + ? and brackets; Σ is any terminal.",
    "REGEX peut nommer des variables. Ses opérateurs sont | * + ? et les parenthèses ; Σ désigne tout terminal."};

} // namespace cfgls::msg
