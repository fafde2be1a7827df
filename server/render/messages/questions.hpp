// The answers to questions about a language: membership, derivations, inclusion, equivalence.
#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message tree_too_large{"The tree is not drawn: it has {0} nodes, and the limit is {1}.",
                                        "L'arbre n'est pas dessiné : il a {0} nœuds, et la limite est de {1}."};
inline constexpr Message automaton_too_large{
    "The automaton has {0} states and {1} transitions, too many for a table. --json lists them.",
    "L'automate a {0} états et {1} transitions, trop pour une table. --json en donne la liste."};
inline constexpr Message target_column{"To", "Vers"};
inline constexpr Message letters_column{"On", "Par"};
inline constexpr Message table_legend{"In the tables, → marks an initial state and * an accepting one.",
                                      "Dans les tables, → marque un état initial et * un état final."};

inline constexpr Message word_too_long{"The word is over {0} bytes long, which is the limit.",
                                       "Le mot dépasse la limite de {0} octets."};
inline constexpr Message split_is_ambiguous{
    "'{0}' can be cut in two ways: '{1}' and '{2}'. Put spaces between its symbols.",
    "« {0} » se découpe de deux façons : « {1} » et « {2} ». Séparez ses symboles par des espaces."};
inline constexpr Message regex_too_long{"The regular expression is over {0} bytes long, which is the limit.",
                                        "L'expression régulière dépasse la limite de {0} octets."};
inline constexpr Message regex_empty{
    "The regular expression is empty. Write ε for the empty word, or ∅ for no word.",
    "L'expression régulière est vide. Écrivez ε pour le mot vide, ou ∅ pour aucun mot."};
inline constexpr Message regex_empty_brackets{
    "These brackets hold nothing. Write ε for the empty word, or '(' ')' for two terminals.",
    "Ces parenthèses sont vides. Écrivez ε pour le mot vide, ou '(' ')' pour deux terminaux."};
inline constexpr Message regex_unclosed_bracket{
    "This bracket is never closed. As a terminal it is written '('.",
    "Cette parenthèse n'est jamais fermée. Comme terminal, elle s'écrit '('."};
inline constexpr Message regex_unopened_bracket{"This bracket closes nothing. As a terminal it is written ')'.",
                                                "Cette parenthèse ne ferme rien. Comme terminal, elle s'écrit ')'."};
inline constexpr Message regex_unclosed_quote{"This quote is never closed.", "Ce guillemet n'est jamais fermé."};
inline constexpr Message regex_missing_operand{"{0} needs an expression before it. As a terminal it is written '{0}'.",
                                               "{0} doit suivre une expression. Comme terminal, il s'écrit '{0}'."};
inline constexpr Message regex_ambiguous_split{
    "'{0}' can be cut into terminals in several ways. Put spaces between them.",
    "« {0} » se découpe en terminaux de plusieurs façons. Séparez-les par des espaces."};
inline constexpr Message regex_too_deep{"Brackets are nested more than {0} deep, which is the limit.",
                                        "Les parenthèses dépassent la limite de {0} niveaux."};
inline constexpr Message regex_foreign{"The expression uses {0}, which the grammar does not have.",
                                       "L'expression emploie {0}, que la grammaire n'a pas."};
inline constexpr Message regex_plus{"In an expression, + means \"once or more\". A union is written with |.",
                                    "Dans une expression, + signifie « une fois ou plus ». L'union s'écrit avec |."};
inline constexpr Message regex_operator_is_terminal{"{0} is read as an operator. As a terminal it is written '{0}'.",
                                                    "{0} est lu comme un opérateur. Comme terminal, il s'écrit '{0}'."};
inline constexpr Message regex_plain_sign{
    "{0} is read as a terminal. The operators are | * + ? and brackets, and Σ is any terminal.",
    "{0} est lu comme un terminal. Les opérateurs sont | * + ? et les parenthèses, et Σ désigne tout terminal."};

inline constexpr Message is_member{"The word {0} is in the language.", "Le mot {0} appartient au langage."};
inline constexpr Message is_not_member{"The word {0} is not in the language.",
                                       "Le mot {0} n'appartient pas au langage."};
inline constexpr Message membership_unknown{"It is not known whether the word {0} is in the language.",
                                            "On ne sait pas si le mot {0} appartient au langage."};
inline constexpr Message has_one_tree{"It has one parse tree.", "Il a un seul arbre de dérivation."};
inline constexpr Message has_trees{"It has {0} parse trees.", "Il a {0} arbres de dérivation."};
inline constexpr Message has_endless_trees{
    "It has infinitely many parse trees, because a variable derives itself.",
    "Il a une infinité d'arbres de dérivation, car une variable se dérive en elle-même."};
inline constexpr Message trees_not_counted{"Its trees could not be counted within the limits.",
                                           "Ses arbres n'ont pas pu être comptés dans les limites."};
inline constexpr Message language_is_empty{"The language is empty.", "Le langage est vide."};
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
inline constexpr Message start_in_prestar{"{0}, so the grammar generates a word of {1}.",
                                          "{0} : la grammaire engendre un mot de {1}."};
inline constexpr Message start_not_in_prestar{"{0}, so the grammar generates no word of {1}.",
                                              "{0} : la grammaire n'engendre aucun mot de {1}."};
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

inline constexpr Message is_subset{"Every word of the language matches {0}.", "Tout mot du langage appartient à {0}."};
inline constexpr Message is_not_subset{
    "The word {0} is in the language and does not match {1}. No shorter word is a counterexample.",
    "Le mot {0} appartient au langage mais pas à {1}. Il n'y a pas de contre-exemple plus court."};
inline constexpr Message subset_why{
    "Let C be the complement of {0} over the grammar's terminals. The inclusion holds exactly when {1}.",
    "Soit C le complémentaire de {0} sur les terminaux de la grammaire. L'inclusion est vraie si et seulement si {1}."};

inline constexpr Message languages_differ{"The languages differ: {1} generates {0}, and {2} does not.",
                                          "Les langages diffèrent : {1} engendre {0}, que {2} n'engendre pas."};
inline constexpr Message difference_is_shortest{"No shorter word tells them apart.",
                                                "Aucun mot plus court ne les distingue."};
inline constexpr Message languages_are_equal{"The languages are equal: {0}.", "Les langages sont égaux : {0}."};
inline constexpr Message equality_unknown{"It is not known whether the languages are equal.",
                                          "On ne sait pas si les langages sont égaux."};
inline constexpr Message equal_up_to{"They have the same words up to length {0}.",
                                     "Ils ont les mêmes mots jusqu'à la longueur {0}."};
inline constexpr Message by_same_rules{"the useful rules are the same, up to the names of the variables",
                                       "les règles utiles sont les mêmes, au nom des variables près"};
inline constexpr Message by_same_normal_form{"the grammars have the same normal form, up to the names of the variables",
                                             "les grammaires ont la même forme normale, au nom des variables près"};
inline constexpr Message by_finite{"they are finite, and have the same words", "ils sont finis, et ont les mêmes mots"};
inline constexpr Message by_regular{"they are regular, and have the same minimal automaton",
                                    "ils sont réguliers, et ont le même automate minimal"};
inline constexpr Message by_ll1{"both have an LL(1) grammar, and equivalence is decidable for those",
                                "chacun a une grammaire LL(1), et l'équivalence de celles-ci est décidable"};
inline constexpr Message file_column{"File", "Fichier"};
inline constexpr Message verdict_column{"Verdict", "Verdict"};
inline constexpr Message verdict_equivalent{"equivalent: {0}", "équivalent : {0}"};
inline constexpr Message verdict_unread{"not read", "non lu"};
inline constexpr Message lacks_word{"different: it lacks {0}", "différent : il manque {0}"};
inline constexpr Message has_extra_word{"different: it wrongly generates {0}", "différent : engendre à tort {0}"};
inline constexpr Message same_words_up_to{"unknown: the same words up to length {0}",
                                          "inconnu : mêmes mots jusqu'à la longueur {0}"};

inline constexpr Message words_title{"The first words", "Les premiers mots"};
inline constexpr Message language_is_finite{"The language is finite.", "Le langage est fini."};
inline constexpr Message language_is_infinite{"The language is infinite.", "Le langage est infini."};
inline constexpr Message length_column{"Length", "Longueur"};
inline constexpr Message words_column{"Words", "Mots"};
inline constexpr Message forms_column{"Sentential forms", "Mots dérivés"};
inline constexpr Message none_so_short{"There is none of length {0} or less.",
                                       "Il n'y en a aucun de longueur au plus {0}."};
inline constexpr Message list_goes_up_to{"The list goes up to length {0}.", "La liste va jusqu'à la longueur {0}."};
inline constexpr Message list_is_cut{"The list stops after the first {0}.", "La liste s'arrête aux {0} premiers."};
inline constexpr Message list_is_random{"These are drawn at random, with the seed {0}.",
                                        "Ceux-ci sont tirés au hasard, avec la graine {0}."};
inline constexpr Message list_may_lack{
    "The search was bounded: a word is missing if all its derivations need a form longer than {0}.",
    "La recherche était bornée : un mot manque si toutes ses dérivations passent par un mot de longueur supérieure à "
    "{0}."};
inline constexpr Message too_many_words{
    "There are more than {0} words, which is the limit. Lower --max-length, or give --count.",
    "Il y a plus de {0} mots, ce qui est la limite. Réduisez --max-length, ou donnez --count."};

inline constexpr Message parikh_title{"The Parikh image", "L'image de Parikh"};
inline constexpr Message parikh_vectors{
    "A word's vector counts its terminals in the order {0}. The image is the set of the vectors of these forms:",
    "Le vecteur d'un mot compte ses terminaux dans l'ordre {0}. L'image est l'ensemble des vecteurs de ces formes :"};
inline constexpr Message parikh_is_empty{"The language is empty, and so is its Parikh image.",
                                         "Le langage est vide, et son image de Parikh aussi."};
inline constexpr Message parikh_automaton{"A finite automaton with the same image:",
                                          "Un automate fini de même image :"};

} // namespace cfgls::msg
