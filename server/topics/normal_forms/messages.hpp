#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message already_in_form{"It already has the required form, so there is nothing to do.",
                                         "Elle a déjà la forme voulue : il n'y a rien à faire."};
inline constexpr Message final_grammar{
    "This grammar, whose start variable is {0}, has the required form and generates the same language.",
    "Cette grammaire, d'axiome {0}, a la forme voulue et engendre le même langage."};
inline constexpr Message nothing_changes{"The grammar does not change.", "La grammaire ne change pas."};
inline constexpr Message variables_added{"New: {0}.", "On ajoute {0}."};
inline constexpr Message variables_removed{"Removed: {0}.", "On supprime {0}."};
inline constexpr Message start_keeps_epsilon{"As ε is in the language, the start variable {0} keeps the rule {1}.",
                                             "Comme ε est dans le langage, l'axiome {0} garde la règle {1}."};
inline constexpr Message non_productive_go{
    "The other variables derive no word, so they go, with every rule that uses them.",
    "Les autres variables ne dérivent aucun mot : on les supprime, avec toutes les règles qui les utilisent."};
inline constexpr Message unreachable_go{
    "No derivation from the start contains the other variables, so they go.",
    "Aucune dérivation issue de l'axiome ne contient les autres variables : on les supprime."};
inline constexpr Message empty_language_title{"The language is empty", "Le langage est vide"};
inline constexpr Message empty_language_why{"The start variable {0} is not productive, so no rule is of any use.",
                                            "L'axiome {0} n'est pas productif : aucune règle ne sert."};
inline constexpr Message ruleless_title{"Variables without rules", "Variables sans règle"};
inline constexpr Message ruleless_why{
    "A variable without rules derives no word, so the rules that use one go.",
    "Une variable sans règle ne dérive aucun mot : on supprime les règles qui en utilisent une."};
inline constexpr Message unused_title{"Variables that are no longer used", "Variables devenues inutiles"};
inline constexpr Message unused_why{
    "The previous steps have left some variables out of every derivation of a word.",
    "Après les étapes précédentes, certaines variables ne figurent plus dans la dérivation d'aucun mot."};
inline constexpr Message start_title{"A new start variable", "Un nouvel axiome"};
inline constexpr Message add_start_why{
    "The new start {0} derives what {1} derives, and is on no right-hand side.",
    "Le nouvel axiome {0} dérive ce que dérive {1}, et ne figure dans aucun membre droit."};
inline constexpr Message copy_start_why{
    "The new start {0} gets a copy of the rules of {1}, and is on no right-hand side.",
    "Le nouvel axiome {0} reçoit une copie des règles de {1}, et ne figure dans aucun membre droit."};
inline constexpr Message split_nullable_title{"Rules with many nullable variables",
                                              "Règles aux nombreuses variables effaçables"};
inline constexpr Message split_nullable_why{
    "Each nullable variable doubles the variants of its rule, so such rules are cut up first.",
    "Chaque variable effaçable double les variantes de sa règle : on découpe donc d'abord ces règles."};
inline constexpr Message epsilon_title{"Eliminating the ε-rules", "Élimination des ε-règles"};
inline constexpr Message epsilon_why{"Each rule gets a variant for every way of leaving out some of its nullable "
                                     "variables; the ε-rules are then no longer needed.",
                                     "Chaque règle reçoit une variante pour chaque façon d'omettre certaines de ses "
                                     "variables effaçables ; les ε-règles ne servent alors plus."};
inline constexpr Message only_epsilon{"What derives nothing but ε is left out everywhere: {0}.",
                                      "Ce qui ne dérive que ε est omis partout : {0}."};
inline constexpr Message one_epsilon_title{"Eliminating the ε-rule of {0}", "Élimination de l'ε-règle de {0}"};
inline constexpr Message one_epsilon_why{
    "Each rule that uses {0} gets a variant for every way of leaving it out.",
    "Chaque règle qui utilise {0} reçoit une variante pour chaque façon de l'omettre."};
inline constexpr Message unit_title{"Eliminating the unit rules", "Élimination des règles unitaires"};
inline constexpr Message one_unit_title{"Eliminating the unit rules of {0}", "Élimination des règles unitaires de {0}"};
inline constexpr Message unit_why{"When one variable derives another by unit rules alone, it gets that one's other "
                                  "rules; the unit rules are then no longer needed.",
                                  "Quand une variable en dérive une autre par les seules règles unitaires, elle reçoit "
                                  "les autres règles de celle-ci ; les règles unitaires ne servent alors plus."};
inline constexpr Message unit_pairs{"The unit pairs are {0}.", "Les paires unitaires sont {0}."};
inline constexpr Message loops_title{"Rules that change nothing", "Règles sans effet"};
inline constexpr Message loops_why{
    "A rule that rewrites a variable as itself adds no word, so it goes. This concerns {0}.",
    "Une règle qui réécrit une variable en elle-même n'ajoute aucun mot : on la supprime. Cela concerne {0}."};
inline constexpr Message cycles_title{"Merging cycles", "Fusion des cycles"};
inline constexpr Message cycles_why{
    "Variables that derive one another derive the same words, so one name is enough.",
    "Des variables qui se dérivent l'une en l'autre dérivent les mêmes mots : un seul nom suffit."};
inline constexpr Message cycle_pairs{"In each pair the second replaces the first: {0}.",
                                     "Dans chaque paire, la seconde remplace la première : {0}."};
inline constexpr Message terminals_title{"A variable for each terminal", "Une variable pour chaque terminal"};
inline constexpr Message terminals_why{
    "Where the form allows no terminal, a variable that derives just that terminal takes its place.",
    "Là où la forme n'admet pas de terminal, une variable qui ne dérive que ce terminal prend sa place."};
inline constexpr Message long_rules_title{"Cutting up the long rules", "Découpage des règles longues"};
inline constexpr Message long_rules_why{
    "In a right-hand side of more than two symbols, a new variable stands for all but the first.",
    "Dans un membre droit de plus de deux symboles, une nouvelle variable représente tous les symboles sauf le "
    "premier."};
inline constexpr Message order_title{"Ordering the variables", "Ordre des variables"};
inline constexpr Message order_why{"With the order {0}, each rule of these variables will be made to start with "
                                   "neither its own variable nor an earlier one.",
                                   "Avec l'ordre {0}, on va faire en sorte qu'aucune règle de ces variables ne "
                                   "commence par sa propre variable ni par une précédente."};
inline constexpr Message substitute_title{"Substitution in the rules of {0}", "Substitution dans les règles de {0}"};
inline constexpr Message substitute_why{"By the substitution lemma, a variable may be replaced with each of its "
                                        "right-hand sides. We do so for {1}, at the front of the rules of {0}.",
                                        "D'après le lemme de substitution, on peut remplacer une variable par chacun "
                                        "de ses membres droits. On le fait pour {1}, en tête des règles de {0}."};
inline constexpr Message recursion_title{"Direct left recursion of {0}", "Récursivité gauche directe de {0}"};
inline constexpr Message recursion_why{
    "Rules A → Aα | β derive a β followed by any number of α. So {0} now derives the β, and {1} the α.",
    "Des règles A → Aα | β dérivent un β suivi d'un nombre quelconque de α. Désormais {0} dérive le β, et {1} les α."};
inline constexpr Message invert_why{
    "By the inversion lemma, rules A → Aα | β may become A → βZ | β and Z → αZ | α. Here A is {0} and Z is {1}.",
    "D'après le lemme d'inversion, des règles A → Aα | β peuvent devenir A → βZ | β et Z → αZ | α. Ici A est {0} et Z "
    "est {1}."};
inline constexpr Message endless_why{
    "Every rule of {0} starts with {0}, so it derives no word and goes.",
    "Chaque règle de {0} commence par {0} : elle ne dérive aucun mot, et on la supprime."};
inline constexpr Message turn_why{
    "Rules A → Aα | ε derive any number of α, and so do A → αA | ε. Here A is {0}.",
    "Des règles A → Aα | ε dérivent un nombre quelconque de α, tout comme A → αA | ε. Ici A est {0}."};
inline constexpr Message corner_title{"The left-corner transform", "Transformation par coins gauches"};
inline constexpr Message corner_why{"The leftmost branch of each tree is read from the bottom up: a new variable {1} "
                                    "derives what completes an A that began with a B. This is done for {0}.",
                                    "On lit de bas en haut la branche gauche de chaque arbre : une nouvelle variable "
                                    "{1} dérive ce qui complète un A commencé par un B. On le fait pour {0}."};
inline constexpr Message factor_title{"Left-factoring {0}", "Factorisation à gauche de {0}"};
inline constexpr Message factor_why{
    "The beginning that rules of {0} have in common is written once, and a new variable derives their different ends.",
    "Le début commun à des règles de {0} est écrit une seule fois, et une nouvelle variable dérive leurs différentes "
    "fins."};
inline constexpr Message extract_title{"A variable for a part of a rule of {0}",
                                       "Une variable pour une partie d'une règle de {0}"};
inline constexpr Message extract_why{"{1} derives just the part that it replaces.",
                                     "{1} ne dérive que la partie qu'elle remplace."};
inline constexpr Message levels_title{"Levels of precedence", "Niveaux de priorité"};
inline constexpr Message levels_why{"Each level has its own operators, from those that bind least: {0}.",
                                    "Chaque niveau a ses opérateurs, en commençant par les moins prioritaires : {0}."};
inline constexpr Message else_title{"The dangling else of {0}", "Le « sinon » pendant de {0}"};
inline constexpr Message else_why{
    "Before an else may stand only {1}, in which every if has its else. So each else belongs to the nearest if.",
    "Devant un « sinon » ne peut figurer que {1}, où chaque « si » a son « sinon ». Chaque « sinon » appartient donc "
    "au « si » le plus proche."};
inline constexpr Message omitted_title{"The remaining steps", "Les étapes restantes"};
inline constexpr Message omitted_why{"They are too long to be shown one by one. Here is their result.",
                                     "Elles sont trop longues pour être montrées une à une. Voici leur résultat."};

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
inline constexpr Message result_too_large{
    "The result would have more than {0} symbols, which is the limit. Nothing was changed.",
    "Le résultat dépasserait la limite de {0} symboles. Rien n'a été modifié."};
inline constexpr Message result_file_too_large{
    "The result would be over {0} MB, which is the limit for a file. Nothing was changed.",
    "Le résultat dépasserait la limite de {0} Mo pour un fichier. Rien n'a été modifié."};
inline constexpr Message result_too_slow{"The conversion did not finish in time. Nothing was changed.",
                                         "La conversion n'a pas abouti dans le temps imparti. Rien n'a été modifié."};

inline constexpr Message transform_summary{"Convert to a normal form", "Mettre sous une forme normale"};
inline constexpr Message convert_plain{"Rewrite the EBNF as plain rules", "Réécrire l'EBNF en règles simples"};
inline constexpr Message operators_are_expanded{"Each operator of EBNF is first written as a variable.",
                                                "Chaque opérateur de l'EBNF est d'abord écrit comme une variable."};
inline constexpr Message transform_details{
    "NAME is reduce, epsilon, unit, chomsky, greibach, greibach2, left-recursion, left-factor,\n"
    "ll1 to try to make the grammar LL(1), or plain to write EBNF as plain rules. The file is not changed.",
    "NAME vaut reduce, epsilon, unit, chomsky, greibach, greibach2, left-recursion, left-factor,\n"
    "ll1 pour tenter de rendre la grammaire LL(1), ou plain pour écrire l'EBNF en règles simples.\nLe fichier n'est "
    "pas modifié."};
inline constexpr Message method_help{
    "chomsky: hopcroft-ullman, sipser; greibach, left-recursion: textbook, left-corner",
    "chomsky : hopcroft-ullman, sipser ; greibach, left-recursion : textbook, left-corner"};
inline constexpr Message max_size_help{"The most symbols in a result (default: 2000000)",
                                       "Nombre maximal de symboles d'un résultat (par défaut : 2000000)"};
inline constexpr Message has_no_method{"{0} has only one method, so it takes no --method.",
                                       "{0} n'a qu'une méthode, et ne prend donc pas --method."};

} // namespace cfgls::msg
