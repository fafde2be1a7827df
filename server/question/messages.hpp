// What is said about the operands and options of any question.
#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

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

inline constexpr Message no_rule_is_left{
    "The language is empty: {0} derives no word, so no rule is left.",
    "Le langage est vide : {0} ne dérive aucun mot, il ne reste donc aucune règle."};
inline constexpr Message request_too_hard{"No answer within the limits on time, memory and size.",
                                          "Pas de réponse dans les limites de temps, de mémoire et de taille."};

inline constexpr Message usage{"Usage: cfgls {0} [OPTIONS]", "Usage : cfgls {0} [OPTIONS]"};
inline constexpr Message format_help{"text, markdown, latex, or latex-body to paste into a sheet",
                                     "text, markdown, latex, ou latex-body à coller dans une feuille"};
inline constexpr Message steps_help{"Write the worked solution", "Rédiger le corrigé pas à pas"};
inline constexpr Message maybe_meant{"Did you mean {0}?", "Vouliez-vous écrire {0} ?"};
inline constexpr Message missing_operand{"An argument is missing.", "Il manque un argument."};
inline constexpr Message extra_operand{"One argument too many: '{0}'.", "Un argument de trop : « {0} »."};
inline constexpr Message expected_count{"{0} must be a whole number from 0 to 4294967295, not '{1}'.",
                                        "{0} doit être un entier de 0 à 4294967295, et non « {1} »."};
inline constexpr Message expected_choice{"{0} must be {2}, not '{1}'.", "{0} doit valoir {2}, et non « {1} »."};
inline constexpr Message expected_seconds{
    "--time-limit must be a number of seconds from 0 up, not '{0}'.",
    "--time-limit doit être un nombre de secondes positif ou nul, et non « {0} »."};
inline constexpr Message stopped_by_syntax{"{0}: stopped, because some lines could not be read.",
                                           "{0} : arrêt, car certaines lignes n'ont pas pu être lues."};
inline constexpr Message no_grammar{"{0}: there is no rule in this file, such as S → a | b.",
                                    "{0} : ce fichier ne contient aucune règle, comme S → a | b."};
inline constexpr Message needs_context_free{
    "{0}:{1}: this head has several symbols, and the command needs a context-free grammar.",
    "{0}:{1}: ce membre gauche a plusieurs symboles, et la commande demande une grammaire hors-contexte."};

inline constexpr Message draw_automaton_help{"Print only the automaton: table, dot or tikz",
                                             "N'écrire que l'automate : table, dot ou tikz"};
inline constexpr Message options_clash{"{0} cannot be used with {1}.", "{0} ne peut pas s'employer avec {1}."};
inline constexpr Message input_used_twice{"Standard input can be read only once.",
                                          "L'entrée standard ne peut être lue qu'une fois."};
inline constexpr Message too_many_to_draw{
    "The automaton has {0} states, and the limit for TikZ is {1}. Use --draw dot.",
    "L'automate a {0} états, et la limite pour TikZ est de {1}. Employez --draw dot."};
inline constexpr Message argument_fault{"{0}, column {1}: {2}", "{0}, colonne {1} : {2}"};
inline constexpr Message note{"cfgls: note: {0}", "cfgls : remarque : {0}"};

inline constexpr Message number_past_limit{"{0} must be a whole number from {1} to {2}.",
                                           "{0} doit être un entier de {1} à {2}."};

inline constexpr Message out_of_time{"No answer within the time limit. --time-limit gives more time.",
                                     "Pas de réponse dans le temps imparti. --time-limit en accorde davantage."};
inline constexpr Message out_of_memory{"No answer within the limit on memory.",
                                       "Pas de réponse dans la limite de mémoire."};
inline constexpr Message result_unwritable{
    "The result has a name that this notation cannot write. Nothing was changed.",
    "Le résultat contient un nom que cette notation ne peut pas écrire. Rien n'a été modifié."};

} // namespace cfgls::msg
