// Around context-free grammars: the hierarchy, regular languages, pumping, generated parsers.
#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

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
inline constexpr Message head_never_occurs{
    "No form derived from the start contains {0}, so this rule never applies. Is the head mistyped?",
    "Aucun mot dérivé de l'axiome ne contient {0} : cette règle ne s'applique jamais. Le membre gauche est-il mal tapé "
    "?"};
inline constexpr Message change_head{"Change the head to {0}", "Remplacer le membre gauche par {0}"};

inline constexpr Message regular_title{"Automata and regular expression", "Automates et expression régulière"};
inline constexpr Message not_seen_regular{"No automaton is known for this grammar, because it is self-embedding: some "
                                          "variable derives uAv, where A is itself and neither u nor v is empty.",
                                          "On ne connaît pas d'automate pour cette grammaire, car elle est "
                                          "auto-imbriquée : une variable A dérive uAv, où ni u ni v n'est vide."};
inline constexpr Message nfa_title{"Nondeterministic automaton", "Automate non déterministe"};
inline constexpr Message nfa_from_right{"Each variable is a state, and a rule A → aB goes from A to B.",
                                        "Chaque variable est un état, et une règle A → aB mène de A à B."};
inline constexpr Message nfa_from_left{"Each variable is a state, and a rule A → Ba goes from B to A.",
                                       "Chaque variable est un état, et une règle A → Ba mène de B à A."};
inline constexpr Message nfa_is_trimmed{"ε-transitions and useless states are removed.",
                                        "Les ε-transitions et les états inutiles sont supprimés."};
inline constexpr Message nfa_from_other{
    "The grammar is not regular, but its language is: the grammar is not self-embedding, or has only one terminal.",
    "La grammaire n'est pas régulière, mais son langage l'est : elle n'est pas auto-imbriquée, ou n'a qu'un terminal."};
inline constexpr Message dfa_title{"Minimal deterministic automaton", "Automate déterministe minimal"};
inline constexpr Message regex_title{"Regular expression", "Expression régulière"};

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

inline constexpr Message parser_title{"Recursive-descent parser in {0}", "Analyseur descendant récursif en {0}"};
inline constexpr Message parser_needs_ll1{
    "The grammar is not LL(1), so one terminal does not always choose the rule:",
    "La grammaire n'est pas LL(1) : un terminal ne suffit pas toujours à choisir la règle :"};
inline constexpr Message parser_conflict{"on {0}: {1}", "sur {0} : {1}"};
inline constexpr Message parser_more_conflicts{"Further conflicts: {0}", "Autres conflits : {0}"};
inline constexpr Message parser_try_ll1{"cfgls transform ll1 may remove the conflicts.",
                                        "cfgls transform ll1 supprimera peut-être les conflits."};
inline constexpr Message parser_comment{
    "A recursive-descent recogniser, which follows the LL(1) table of its grammar.",
    "Un reconnaisseur descendant récursif, qui suit la table LL(1) de sa grammaire."};
inline constexpr Message parser_ocaml_comment{
    "parseX reads a word of X at the front of the list, and returns the rest.",
    "parseX lit un mot de X en tête de la liste, et renvoie le reste."};
inline constexpr Message parser_python_comment{
    "parse_X reads a word of X from the position `at`, and returns the position after it.",
    "parse_X lit un mot de X depuis la position `at`, et renvoie la position qui le suit."};
inline constexpr Message parser_depth_comment{"The calls nest as deep as the parse tree.",
                                              "Les appels s'imbriquent autant que l'arbre de dérivation est haut."};

inline constexpr Message claimed_words_title{"Trees and Earley's lists of the words in %accept and %reject",
                                             "Arbres et listes d'Earley des mots de %accept et %reject"};
inline constexpr Message forms_title{"The first sentential forms: post*(S)", "Les premiers mots dérivés : post*(S)"};
inline constexpr Message pushdown_title{"A pushdown automaton for the language", "Un automate à pile pour le langage"};
inline constexpr Message to_right_linear{"Convert to a right-linear grammar",
                                         "Convertir en grammaire linéaire à droite"};
inline constexpr Message take_mirror{"Replace the language by its mirror image", "Remplacer le langage par son miroir"};
inline constexpr Message take_star{"Replace the language by its star", "Remplacer le langage par son étoile"};
inline constexpr Message take_intersection{"Keep only the words that match {0}", "Ne garder que les mots de {0}"};

} // namespace cfgls::msg
