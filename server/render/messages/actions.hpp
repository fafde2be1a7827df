// The titles of conversions, and the reasons for refusing one.
#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message convert_reduce{"Remove the useless variables", "Éliminer les variables inutiles"};
inline constexpr Message convert_epsilon{"Eliminate the ε-rules", "Éliminer les ε-règles"};
inline constexpr Message convert_unit{"Eliminate the unit rules", "Éliminer les règles unitaires"};
inline constexpr Message convert_chomsky{"Convert to Chomsky normal form", "Mettre sous forme normale de Chomsky"};
inline constexpr Message convert_greibach{"Convert to Greibach normal form", "Mettre sous forme normale de Greibach"};
inline constexpr Message convert_greibach2{"Convert to Greibach 2-standard form",
                                           "Mettre sous forme de Greibach 2-standard"};
inline constexpr Message convert_left_recursion{"Eliminate left recursion", "Éliminer la récursivité gauche"};
inline constexpr Message convert_left_factor{"Left-factor the grammar", "Factoriser la grammaire à gauche"};
inline constexpr Message by_hopcroft_ullman{"{0} (Hopcroft and Ullman's method)",
                                            "{0} (méthode de Hopcroft et Ullman)"};
inline constexpr Message by_sipser{"{0} (Sipser's method)", "{0} (méthode de Sipser)"};
inline constexpr Message by_textbook{"{0} (by substitution and inversion)", "{0} (par substitution et inversion)"};
inline constexpr Message by_left_corner{"{0} (by left corners)", "{0} (par les coins gauches)"};
inline constexpr Message try_ll1{"Try to make the grammar LL(1)", "Tenter de rendre la grammaire LL(1)"};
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
inline constexpr Message fix_allow{"Silence this: add %allow {0}", "Ne plus signaler ceci : ajouter %allow {0}"};

inline constexpr Message no_rule_is_left{
    "The language is empty: {0} derives no word, so no rule is left.",
    "Le langage est vide : {0} ne dérive aucun mot, il ne reste donc aucune règle."};
inline constexpr Message result_too_large{
    "The result would have more than {0} symbols, which is the limit. Nothing was changed.",
    "Le résultat dépasserait la limite de {0} symboles. Rien n'a été modifié."};
inline constexpr Message result_file_too_large{
    "The result would be over {0} MB, which is the limit for a file. Nothing was changed.",
    "Le résultat dépasserait la limite de {0} Mo pour un fichier. Rien n'a été modifié."};
inline constexpr Message result_too_slow{"The conversion did not finish in time. Nothing was changed.",
                                         "La conversion n'a pas abouti dans le temps imparti. Rien n'a été modifié."};
inline constexpr Message result_unwritable{
    "The result has a name that this notation cannot write. Nothing was changed.",
    "Le résultat contient un nom que cette notation ne peut pas écrire. Rien n'a été modifié."};
inline constexpr Message request_too_hard{"No answer within the limits on time, memory and size.",
                                          "Pas de réponse dans les limites de temps, de mémoire et de taille."};
inline constexpr Message document_changed{"The file has changed since this action was offered.",
                                          "Le fichier a changé depuis que cette action a été proposée."};

} // namespace cfgls::msg
