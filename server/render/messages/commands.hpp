// The command line: its help, and what it says about wrong usage.
#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message program_usage{
    "Usage: cfgls COMMAND ... checks, questions and converts context-free grammars.\n"
    "       cfgls [--stdio]   is the language server, for an editor.",
    "Usage : cfgls COMMANDE ... vérifie, interroge et convertit des grammaires hors-contexte.\n"
    "        cfgls [--stdio]    est le serveur de langage, pour un éditeur."};
inline constexpr Message program_options{
    "Options: --json, --time-limit SECONDS, --lang en|fr, --version. The FILE - is standard input.\n"
    "More about one command: cfgls COMMAND --help",
    "Options : --json, --time-limit SECONDES, --lang en|fr, --version. FILE - est l'entrée standard.\n"
    "Pour en savoir plus sur une commande : cfgls COMMANDE --help"};
inline constexpr Message usage{"Usage: cfgls {0} [OPTIONS]", "Usage : cfgls {0} [OPTIONS]"};
inline constexpr Message group_check{"Examine a grammar", "Examiner une grammaire"};
inline constexpr Message group_question{"Ask about its language", "Interroger son langage"};
inline constexpr Message group_construction{"Build grammars, automata and parsers",
                                            "Construire des grammaires, des automates et des analyseurs"};
inline constexpr Message group_file{"Files", "Fichiers"};

inline constexpr Message json_help{"Print JSON", "Écrire du JSON"};
inline constexpr Message time_limit_help{"Time for the searches; 0 skips them",
                                         "Temps accordé aux recherches ; 0 les omet"};
inline constexpr Message lang_help{"The language of the output (default: from LANG)",
                                   "La langue de la sortie (par défaut : selon LANG)"};
inline constexpr Message help_help{"Print this help", "Afficher cette aide"};
inline constexpr Message format_help{"text, markdown, latex, or latex-body to paste into a sheet",
                                     "text, markdown, latex, ou latex-body à coller dans une feuille"};
inline constexpr Message steps_help{"Write the worked solution", "Rédiger le corrigé pas à pas"};

inline constexpr Message missing_command{"Expected a command.", "Commande attendue."};
inline constexpr Message unknown_command{"Unknown command '{0}'.", "Commande « {0} » inconnue."};
inline constexpr Message unknown_option{"Unknown option '{0}'.", "Option « {0} » inconnue."};
inline constexpr Message maybe_meant{"Did you mean {0}?", "Vouliez-vous écrire {0} ?"};
inline constexpr Message see_help{"See cfgls --help.", "Voir cfgls --help."};
inline constexpr Message missing_value{"{0} needs a value.", "{0} demande une valeur."};
inline constexpr Message missing_operand{"An argument is missing.", "Il manque un argument."};
inline constexpr Message extra_operand{"One argument too many: '{0}'.", "Un argument de trop : « {0} »."};
inline constexpr Message expected_count{"{0} must be a whole number from 0 to 4294967295, not '{1}'.",
                                        "{0} doit être un entier de 0 à 4294967295, et non « {1} »."};
inline constexpr Message expected_choice{"{0} must be {2}, not '{1}'.", "{0} doit valoir {2}, et non « {1} »."};
inline constexpr Message expected_seconds{
    "--time-limit must be a number of seconds from 0 up, not '{0}'.",
    "--time-limit doit être un nombre de secondes positif ou nul, et non « {0} »."};

inline constexpr Message derives_nothing{"It derives nothing.", "Elle ne dérive rien."};
inline constexpr Message read_as_windows1252{
    "{0}: the file is not in UTF-8, so it is read as Windows-1252. If it is in another encoding, save it as UTF-8.",
    "{0} : le fichier n'est pas en UTF-8 ; il est lu en Windows-1252. S'il a un autre encodage, enregistrez-le en "
    "UTF-8."};
inline constexpr Message stopped_by_syntax{"{0}: stopped, because some lines could not be read.",
                                           "{0} : arrêt, car certaines lignes n'ont pas pu être lues."};
inline constexpr Message no_grammar{"{0}: there is no rule in this file, such as S → a | b.",
                                    "{0} : ce fichier ne contient aucune règle, comme S → a | b."};
inline constexpr Message needs_context_free{
    "{0}:{1}: this head has several symbols, and the command needs a context-free grammar.",
    "{0}:{1}: ce membre gauche a plusieurs symboles, et la commande demande une grammaire hors-contexte."};
inline constexpr Message out_of_time{"No answer within the time limit. --time-limit gives more time.",
                                     "Pas de réponse dans le temps imparti. --time-limit en accorde davantage."};
inline constexpr Message out_of_memory{"No answer within the limit on memory.",
                                       "Pas de réponse dans la limite de mémoire."};
inline constexpr Message answer_too_large{"The answer is past the limit on size.",
                                          "La réponse dépasse la limite de taille."};
inline constexpr Message output_failed{"The output could not be written.", "La sortie n'a pas pu être écrite."};
inline constexpr Message internal_error{"Internal error: {0}", "Erreur interne : {0}"};
inline constexpr Message searching{"Searching for an ambiguous word", "Recherche d'un mot ambigu"};
inline constexpr Message length_cleared{"none up to length {0}", "aucun jusqu'à la longueur {0}"};

inline constexpr Message check_summary{"Report what is wrong with grammars", "Signaler les défauts de grammaires"};
inline constexpr Message check_details{
    "The exit status is 1 if there is an error. The searches get 2 seconds for each file by default.",
    "Le code de retour vaut 1 s'il y a une erreur. Par défaut, les recherches ont 2 secondes par fichier."};
inline constexpr Message analyze_summary{"Useful variables, FIRST, FOLLOW, LL(1) and LR classes",
                                         "Variables utiles, Premiers, Suivants, LL(1), classes LR"};
inline constexpr Message lr_help{"Also the automaton, table and conflicts: lr0, slr1 or lalr1",
                                 "Aussi l'automate, la table et les conflits : lr0, slr1 ou lalr1"};
inline constexpr Message ambiguity_summary{"Find a word with two trees, or prove there is none",
                                           "Trouver un mot à deux arbres, ou prouver qu'il n'y en a pas"};
inline constexpr Message transform_summary{"Convert to a normal form", "Mettre sous une forme normale"};
inline constexpr Message transform_details{
    "NAME is reduce, epsilon, unit, chomsky, greibach, greibach2, left-recursion, left-factor,\n"
    "or ll1 to try to make the grammar LL(1). The file is not changed.",
    "NAME vaut reduce, epsilon, unit, chomsky, greibach, greibach2, left-recursion, left-factor,\n"
    "ou ll1 pour tenter de rendre la grammaire LL(1). Le fichier n'est pas modifié."};
inline constexpr Message method_help{
    "chomsky: hopcroft-ullman, sipser; greibach, left-recursion: textbook, left-corner",
    "chomsky : hopcroft-ullman, sipser ; greibach, left-recursion : textbook, left-corner"};
inline constexpr Message max_size_help{"The most symbols in a result (default: 2000000)",
                                       "Nombre maximal de symboles d'un résultat (par défaut : 2000000)"};
inline constexpr Message has_no_method{"{0} has only one method, so it takes no --method.",
                                       "{0} n'a qu'une méthode, et ne prend donc pas --method."};
inline constexpr Message format_summary{"Align the arrows and tidy the spaces",
                                        "Aligner les flèches et ranger les espaces"};
inline constexpr Message format_details{
    "Prints the formatted file. With --write, it replaces the file and keeps its encoding.",
    "Affiche le fichier mis en forme. Avec --write, remplace le fichier en gardant son encodage."};
inline constexpr Message format_check_help{
    "Only list the files that would change; the exit status is then 1",
    "Lister seulement les fichiers qui changeraient ; le code de retour vaut alors 1"};
inline constexpr Message format_write_help{"Replace the files", "Remplacer les fichiers"};
inline constexpr Message not_formatted{"{0}: not formatted", "{0} : à mettre en forme"};
inline constexpr Message several_files_need_flag{"Several files need --write or --check.",
                                                 "Plusieurs fichiers demandent --write ou --check."};
inline constexpr Message export_summary{"Write the grammar for LaTeX, NLTK or Bison",
                                        "Écrire la grammaire pour LaTeX, NLTK ou Bison"};
inline constexpr Message export_details{"TARGET is latex, latex-body, markdown, nltk or bison.",
                                        "TARGET vaut latex, latex-body, markdown, nltk ou bison."};

} // namespace cfgls::msg
