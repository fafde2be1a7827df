// The facts about a grammar: its sets, tables and classes, and the verdict on ambiguity.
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
inline constexpr Message yes{"yes", "oui"};
inline constexpr Message no{"no", "non"};
inline constexpr Message undecided{"unknown", "inconnu"};
inline constexpr Message labelled{"{0}: {1}", "{0} : {1}"};
inline constexpr Message non_productive_title{"Non-productive variables", "Variables non productives"};
inline constexpr Message unreachable_title{"Unreachable variables", "Variables inaccessibles"};
inline constexpr Message useful_title{"Useful variables", "Variables utiles"};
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
inline constexpr Message too_large_to_show{"This part is too large to be shown.",
                                           "Cette partie est trop grande pour être montrée."};
inline constexpr Message ll1_table_title{"The LL(1) table", "La table LL(1)"};
inline constexpr Message ll1_table_why{
    "A rule A → α stands under each terminal of FIRST(α) and, if α is nullable, under each member of FOLLOW(A). A cell "
    "with several rules is a conflict.",
    "Une règle A → α figure sous chaque terminal de Premiers(α) et, si α est effaçable, sous chaque élément de "
    "Suivants(A). Une case à plusieurs règles est un conflit."};

inline constexpr Message classes_title{"Classes", "Classes"};
inline constexpr Message type_0{"unrestricted (type 0)", "générale (type 0)"};
inline constexpr Message type_1{"monotone (type 1)", "monotone (type 1)"};
inline constexpr Message type_2{"context-free (type 2)", "hors-contexte (type 2)"};
inline constexpr Message type_3{"regular (type 3)", "régulière (type 3)"};
inline constexpr Message the_grammar_is{"The grammar is {0}.", "La grammaire est {0}."};
inline constexpr Message class_chomsky{"Chomsky normal form", "forme normale de Chomsky"};
inline constexpr Message class_greibach{"Greibach normal form", "forme normale de Greibach"};
inline constexpr Message class_linear{"linear", "linéaire"};
inline constexpr Message class_left_regular{"left-regular", "régulière à gauche"};
inline constexpr Message class_right_regular{"right-regular", "régulière à droite"};
inline constexpr Message not_ll1{"not LL(1)", "non LL(1)"};

inline constexpr Message lr_automaton_title{"The LR(0) automaton", "L'automate LR(0)"};
inline constexpr Message lr_automaton_why{"It is built on the useful rules and the added rule {0}.",
                                          "Il est construit sur les règles utiles et la règle ajoutée {0}."};
inline constexpr Message lr_table_title{"The {0} table", "La table {0}"};
inline constexpr Message lr_table_why{
    "s3 shifts and goes to state 3, r2 reduces by rule 2, and acc accepts. Under a variable stands the state to go to.",
    "s3 décale et mène à l'état 3, r2 réduit par la règle 2, et acc accepte. Sous une variable figure l'état où "
    "aller."};
inline constexpr Message state_column{"State", "État"};
inline constexpr Message items_column{"Items", "Items"};
inline constexpr Message transitions_column{"Transitions", "Transitions"};
inline constexpr Message conflicts_title{"Conflicts", "Conflits"};
inline constexpr Message lr_no_conflict{"There is none, so the grammar is {0}.",
                                        "Il n'y en a aucun : la grammaire est {0}."};
inline constexpr Message lr_conflict{"State {0}, reached by {1}, on {2}: {3}.",
                                     "État {0}, atteint par {1}, sur {2} : {3}."};
inline constexpr Message lr_shift{"shift", "décaler"};
inline constexpr Message lr_accept{"accept", "accepter"};
inline constexpr Message lr_reduce{"reduce by {0}", "réduire par {0}"};

inline constexpr Message ambiguity_title{"Ambiguity", "Ambiguïté"};
inline constexpr Message is_ambiguous{"ambiguous", "ambiguë"};
inline constexpr Message is_unambiguous{"unambiguous", "non ambiguë"};
inline constexpr Message clear_up_to{"no ambiguous word up to length {0}", "aucun mot ambigu jusqu'à la longueur {0}"};
inline constexpr Message unambiguous_because{"The grammar is unambiguous: {0}.",
                                             "La grammaire n'est pas ambiguë : {0}."};
inline constexpr Message ambiguity_unknown{"It is not known whether the grammar is ambiguous.",
                                           "On ne sait pas si la grammaire est ambiguë."};
inline constexpr Message ambiguity_cleared{"No word of length {0} or less has two trees.",
                                           "Aucun mot de longueur au plus {0} n'a deux arbres."};
inline constexpr Message proof_empty{"its language is empty", "son langage est vide"};
inline constexpr Message proof_class{"its useful rules are {0}", "ses règles utiles sont {0}"};
inline constexpr Message proof_finite{"its language is finite, and each word has one tree",
                                      "son langage est fini, et chaque mot n'a qu'un arbre"};
inline constexpr Message proof_horizontal_vertical{
    "no two alternatives share a word, and none splits a word in two ways (the horizontal and vertical test)",
    "deux alternatives n'ont jamais de mot commun, et aucune ne découpe un mot de deux façons (test horizontal et "
    "vertical)"};
inline constexpr Message proof_noncanonical{
    "two parsers that disagree once never both accept (the noncanonical test)",
    "deux analyseurs qui divergent une fois n'acceptent jamais tous les deux (test non canonique)"};
inline constexpr Message two_bracketings{"It is read as {0} and as {1}.", "Il se lit {0} et {1}."};
inline constexpr Message cause_associativity{"Cause: associativity. {0} can nest on the left or on the right.",
                                             "Cause : l'associativité. {0} peut s'imbriquer à gauche ou à droite."};
inline constexpr Message cause_precedence{"Cause: precedence. Nothing says which of {0} and {1} binds tighter.",
                                          "Cause : la priorité. Rien ne dit laquelle de {0} et {1} est prioritaire."};
inline constexpr Message cause_dangling_else{
    "Cause: a dangling else. An optional end can belong to the inner or to the outer rule.",
    "Cause : un « sinon » pendant. Une fin facultative peut appartenir à la règle intérieure ou à l'extérieure."};
inline constexpr Message cause_empty_word{"Cause: {0} derives ε in two ways.", "Cause : {0} dérive ε de deux façons."};
inline constexpr Message cause_cycle{
    "Cause: a cycle. A variable derives itself, so a tree can repeat it.",
    "Cause : un cycle. Une variable se dérive en elle-même, et un arbre peut donc la répéter."};

} // namespace cfgls::msg
