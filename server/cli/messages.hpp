// The help, the man page, and what is said about wrong usage.
#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message program_usage{
    "Usage: cfgls COMMAND ... checks, questions and converts context-free grammars.\n"
    "       cfgls [--stdio]   is the language server, for an editor.",
    "Usage : cfgls COMMANDE ... vérifie, interroge et convertit des grammaires hors-contexte.\n"
    "        cfgls [--stdio]    est le serveur de langage, pour un éditeur."};
inline constexpr Message program_options{
    "Options: --json, --time-limit SECONDS, --lang en|fr, --encoding NAME, --version.\n"
    "The FILE - is standard input. More about one command: cfgls COMMAND --help",
    "Options : --json, --time-limit SECONDES, --lang en|fr, --encoding NOM, --version.\n"
    "FILE - est l'entrée standard. Pour en savoir plus sur une commande : cfgls COMMANDE --help"};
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
inline constexpr Message encoding_help{"The encoding of the files (default: guessed)",
                                       "L'encodage des fichiers (par défaut : deviné)"};
inline constexpr Message doubtful_encoding{
    "The file is read as {0}, but it may be in {1}. Give --encoding, or save it as UTF-8.",
    "Le fichier est lu en {0}, mais il est peut-être en {1}. Indiquez --encoding, ou enregistrez-le en UTF-8."};
inline constexpr Message help_help{"Print this help", "Afficher cette aide"};
inline constexpr Message missing_command{"Expected a command.", "Commande attendue."};
inline constexpr Message unknown_command{"Unknown command '{0}'.", "Commande « {0} » inconnue."};
inline constexpr Message unknown_option{"Unknown option '{0}'.", "Option « {0} » inconnue."};
inline constexpr Message see_help{"See cfgls --help.", "Voir cfgls --help."};
inline constexpr Message missing_value{"{0} needs a value.", "{0} demande une valeur."};
inline constexpr Message derives_nothing{"It derives nothing.", "Elle ne dérive rien."};
inline constexpr Message derive_nothing{"As variables, they derive nothing.",
                                        "En tant que variables, elles ne dérivent rien."};
inline constexpr Message read_as_windows1252{
    "{0}: the file is not in UTF-8, so it is read as Windows-1252. If it is in another encoding, give --encoding.",
    "{0} : le fichier n'est pas en UTF-8 ; il est lu en Windows-1252. S'il a un autre encodage, indiquez --encoding."};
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
inline constexpr Message fix_summary{"Apply the preferred fixes to the notation",
                                     "Appliquer les corrections préférées de la notation"};
inline constexpr Message fix_details{
    "Prints the file after the preferred quick fixes of its syntax, notation and undefined-variable\n"
    "diagnostics, and lists those on standard error. The exit status is 1 if a syntax error stays.",
    "Affiche le fichier après les corrections préférées de ses diagnostics syntax, notation et undefined-variable,\n"
    "et les énumère sur la sortie d'erreur. Le code de retour vaut 1 s'il reste une erreur de syntaxe."};
inline constexpr Message pin_help{"Also write down every guess, as directives",
                                  "Écrire aussi chaque supposition, en directives"};
inline constexpr Message not_fixed{"{0}: has fixes to apply", "{0} : des corrections sont à appliquer"};
inline constexpr Message fix_needs_grammar{"{0}: fix takes grammars, and this is an automaton.",
                                           "{0} : fix prend des grammaires, et ceci est un automate."};
inline constexpr Message several_files_need_flag{"Several files need --write or --check.",
                                                 "Plusieurs fichiers demandent --write ou --check."};

inline constexpr Message manual_name{"NAME", "NOM"};
inline constexpr Message manual_purpose{"check, question and convert context-free grammars",
                                        "vérifier, interroger et convertir des grammaires hors-contexte"};
inline constexpr Message manual_description{
    "With a command, cfgls reads grammar files and prints an answer; the FILE - is standard input. With no argument, "
    "or with --stdio, it is a language server for an editor.",
    "Avec une commande, cfgls lit des fichiers de grammaire et écrit une réponse ; FILE - est l'entrée standard. Sans "
    "argument, ou avec --stdio, c'est un serveur de langage pour un éditeur."};
inline constexpr Message manual_notation{
    "A grammar is typed as on a handout, and its first variable is the start:",
    "Une grammaire s'écrit comme sur une feuille de TD, et sa première variable est l'axiome :"};
inline constexpr Message manual_commands{"COMMANDS", "COMMANDES"};
inline constexpr Message manual_environment{"ENVIRONMENT", "ENVIRONNEMENT"};
inline constexpr Message manual_locale{"The first that is set chooses between English and French.",
                                       "La première qui est définie choisit entre l'anglais et le français."};
inline constexpr Message manual_no_colour{"Turns colours off.", "Désactive les couleurs."};
inline constexpr Message manual_status{"EXIT STATUS", "CODE DE RETOUR"};
inline constexpr Message manual_status_0{"An answer was given, whatever it is.",
                                         "Une réponse a été donnée, quelle qu'elle soit."};
inline constexpr Message manual_status_1{
    "check found an error, or a syntax error stopped another command.",
    "check a trouvé une erreur, ou une erreur de syntaxe a arrêté une autre commande."};
inline constexpr Message manual_status_2{"Wrong usage, an unreadable file, or a limit.",
                                         "Mauvais usage, fichier illisible, ou limite atteinte."};
inline constexpr Message manual_see_also{"SEE ALSO", "VOIR AUSSI"};
inline constexpr Message manual_docs{
    "The full manual is in share/doc/cfgls, under the prefix where cfgls is installed.",
    "Le manuel complet, en anglais, est dans share/doc/cfgls, sous le préfixe d'installation de cfgls."};

} // namespace cfgls::msg
