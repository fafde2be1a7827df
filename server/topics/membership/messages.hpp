#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message membership_unknown{"It is not known whether the word {0} is in the language.",
                                            "On ne sait pas si le mot {0} appartient au langage."};
inline constexpr Message has_one_tree{"It has one parse tree.", "Il a un seul arbre de dérivation."};
inline constexpr Message has_trees{"It has {0} parse trees.", "Il a {0} arbres de dérivation."};
inline constexpr Message has_endless_trees{
    "It has infinitely many parse trees, because a variable derives itself.",
    "Il a une infinité d'arbres de dérivation, car une variable se dérive en elle-même."};
inline constexpr Message trees_not_counted{"Its trees could not be counted within the limits.",
                                           "Ses arbres n'ont pas pu être comptés dans les limites."};
inline constexpr Message foreign_terminal{"{0} is not a terminal of the grammar.",
                                          "{0} n'est pas un terminal de la grammaire."};
inline constexpr Message foreign_symbol{"{0} is not a symbol of the grammar.",
                                        "{0} n'est pas un symbole de la grammaire."};
inline constexpr Message fails_at_start{"No word starts with {0}: expected {1}.",
                                        "Aucun mot ne commence par {0} : on attendait {1}."};
inline constexpr Message fails_inside{"It fails at position {3}: after {2}, expected {1}, and found {0}.",
                                      "Il échoue à la position {3} : après {2}, on attendait {1}, et on trouve {0}."};
inline constexpr Message fails_at_end{"It ends too soon: expected {0} next.",
                                      "Il finit trop tôt : on attendait ensuite {0}."};
inline constexpr Message fails_as_empty{"Every word starts with {0}.", "Tout mot commence par {0}."};
inline constexpr Message word_ends{"the end of the word", "la fin du mot"};
inline constexpr Message tree_title{"Tree {0}", "Arbre {0}"};
inline constexpr Message leftmost_label{"Leftmost derivation:", "Dérivation gauche :"};
inline constexpr Message rightmost_label{"Rightmost derivation:", "Dérivation droite :"};
inline constexpr Message derives_at_once{"{0} ⇒* {1} holds in 0 steps: the two are equal.",
                                         "{0} ⇒* {1} est vrai en 0 étape : les deux sont égaux."};
inline constexpr Message derives_in_one{"{0} ⇒ {1} holds, in one step.", "{0} ⇒ {1} est vrai, en une étape."};
inline constexpr Message derives_in_steps{"{0} ⇒* {1} holds, in {2} steps and no fewer.",
                                          "{0} ⇒* {1} est vrai, en {2} étapes au minimum."};
inline constexpr Message derives_somehow{"{0} ⇒* {1} holds, in {2} steps.", "{0} ⇒* {1} est vrai, en {2} étapes."};
inline constexpr Message does_not_derive{"{0} ⇒* {1} does not hold.", "{0} ⇒* {1} est faux."};
inline constexpr Message derives_unknown{"It is not known whether {0} ⇒* {1}.", "On ne sait pas si {0} ⇒* {1}."};
inline constexpr Message search_was_bounded{
    "The search was bounded: no derivation stays within forms of length {0}.",
    "La recherche était bornée : aucune dérivation ne s'en tient à des mots de longueur au plus {0}."};
inline constexpr Message search_was_stopped{"The search reached its limit on time or memory.",
                                            "La recherche a atteint sa limite de temps ou de mémoire."};
inline constexpr Message earley_title{"Earley's lists", "Les listes d'Earley"};
inline constexpr Message earley_why{
    "[A → α • β, i] is in list j when a derivation from the start can use A → αβ after the first i letters, and α "
    "derives the letters i + 1 to j.",
    "[A → α • β, i] est dans la liste j quand une dérivation depuis l'axiome peut employer A → αβ après les i "
    "premières lettres, et que α dérive les lettres i + 1 à j."};
inline constexpr Message list_column{"List", "Liste"};
inline constexpr Message item_column{"Item", "Couple pointé"};
inline constexpr Message origin_column{"Added by", "Ajouté par"};
inline constexpr Message earley_start{"start", "initialisation"};
inline constexpr Message earley_scan{"scanning {0}", "lecture de {0}"};
inline constexpr Message earley_complete{"completion", "complétion"};
inline constexpr Message earley_predict{"prediction", "prédiction"};
inline constexpr Message earley_accepts{"{0} holds {1}, so the word is in the language.",
                                        "{0} contient {1} : le mot appartient au langage."};
inline constexpr Message earley_rejects{"{0} holds no item {1}, so the word is not in the language.",
                                        "{0} ne contient aucun couple {1} : le mot n'appartient pas au langage."};
inline constexpr Message predictive_title{"The LL(1) parser", "L'analyse descendante LL(1)"};
inline constexpr Message step_column{"Step", "Étape"};
inline constexpr Message stack_column{"Stack (top first)", "Pile (sommet à gauche)"};
inline constexpr Message input_column{"Input left", "Reste à lire"};
inline constexpr Message action_column{"Action", "Action"};
inline constexpr Message predictive_match{"read {0}", "lire {0}"};
inline constexpr Message predictive_fail{"error: expected {0}", "erreur : on attendait {0}"};

inline constexpr Message claimed_words_title{"Trees and Earley's lists of the words in %accept and %reject",
                                             "Arbres et listes d'Earley des mots de %accept et %reject"};

inline constexpr Message parse_summary{"Is the word in the language? Its trees and derivations",
                                       "Le mot est-il dans le langage ? Arbres et dérivations"};
inline constexpr Message parse_details{
    "Spaces between terminals are optional. The empty word is ε or ''.\n--steps adds Earley's lists and, for an LL(1) "
    "grammar, the trace of its parser.",
    "Les espaces entre terminaux sont facultatifs. Le mot vide s'écrit ε ou ''.\n--steps ajoute les listes d'Earley "
    "et, pour une grammaire LL(1), la trace de son analyseur."};
inline constexpr Message words_from_help{"Instead of WORD: answer for each line of this file",
                                         "Au lieu de WORD : répondre pour chaque ligne de ce fichier"};
inline constexpr Message trees_help{"Show up to N trees (default: 2)", "Montrer jusqu'à N arbres (par défaut : 2)"};
inline constexpr Message parse_method_help{"earley, or prestar to decide by saturation",
                                           "earley, ou prestar pour décider par saturation"};
inline constexpr Message draw_tree_help{"Print only the trees: text, dot, tikz or svg",
                                        "N'écrire que les arbres : text, dot, tikz ou svg"};
inline constexpr Message word_or_list{"Give either a WORD or --words-from LIST. The empty word is ε or ''.",
                                      "Donnez soit un mot WORD, soit --words-from LIST. Le mot vide s'écrit ε ou ''."};
inline constexpr Message option_needs_context_free{"{0} needs a context-free grammar.",
                                                   "{0} demande une grammaire hors-contexte."};
inline constexpr Message list_ends_blank{"{0} ends with a blank line, which is read as the word ε.",
                                         "{0} finit par une ligne vide, qui est lue comme le mot ε."};
inline constexpr Message row_error{"error", "erreur"};
inline constexpr Message derives_summary{"Does one sentential form derive another?",
                                         "Un mot, variables comprises, en dérive-t-il un autre ?"};
inline constexpr Message derives_details{
    "FROM and TO may hold variables. For a context-free grammar, the derivation shown is a shortest one.",
    "FROM et TO peuvent contenir des variables. Pour une grammaire hors-contexte, la dérivation montrée est l'une des "
    "plus courtes."};

inline constexpr Message parse_section_title{"Try a word", "Essayer un mot"};

} // namespace cfgls::msg
