// The parts of the man page that `--help` does not have.
#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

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
