// The help of the commands that ask about a language, and what they say about wrong usage.
#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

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
inline constexpr Message analyze_method_help{"prestar: find the nullable and useful variables by saturation",
                                             "prestar : trouver les variables effaçables et utiles par saturation"};
inline constexpr Message draw_tree_help{"Print only the trees: text, dot, tikz or svg",
                                        "N'écrire que les arbres : text, dot, tikz ou svg"};
inline constexpr Message draw_automaton_help{"Print only the automaton: table, dot or tikz",
                                             "N'écrire que l'automate : table, dot ou tikz"};
inline constexpr Message word_or_list{"Give either a WORD or --words-from LIST. The empty word is ε or ''.",
                                      "Donnez soit un mot WORD, soit --words-from LIST. Le mot vide s'écrit ε ou ''."};
inline constexpr Message options_clash{"{0} cannot be used with {1}.", "{0} ne peut pas s'employer avec {1}."};
inline constexpr Message option_needs_context_free{"{0} needs a context-free grammar.",
                                                   "{0} demande une grammaire hors-contexte."};
inline constexpr Message input_used_twice{"Standard input can be read only once.",
                                          "L'entrée standard ne peut être lue qu'une fois."};
inline constexpr Message too_many_to_draw{
    "The automaton has {0} states, and the limit for TikZ is {1}. Use --draw dot.",
    "L'automate a {0} états, et la limite pour TikZ est de {1}. Employez --draw dot."};
inline constexpr Message argument_fault{"{0}, column {1}: {2}", "{0}, colonne {1} : {2}"};
inline constexpr Message note{"cfgls: note: {0}", "cfgls : remarque : {0}"};
inline constexpr Message list_ends_blank{"{0} ends with a blank line, which is read as the word ε.",
                                         "{0} finit par une ligne vide, qui est lue comme le mot ε."};
inline constexpr Message row_error{"error", "erreur"};

inline constexpr Message derives_summary{"Does one sentential form derive another?",
                                         "Un mot, variables comprises, en dérive-t-il un autre ?"};
inline constexpr Message derives_details{
    "FROM and TO may hold variables. For a context-free grammar, the derivation shown is a shortest one.",
    "FROM et TO peuvent contenir des variables. Pour une grammaire hors-contexte, la dérivation montrée est l'une des "
    "plus courtes."};
inline constexpr Message words_summary{"List the language by length, or draw words at random",
                                       "Énumérer le langage par longueur, ou y tirer des mots"};
inline constexpr Message words_details{"With neither --max-length nor --count, it lists the first 20.",
                                       "Sans --max-length ni --count, la liste s'arrête aux 20 premiers."};
inline constexpr Message max_length_help{"Words of at most N terminals", "Les mots d'au plus N terminaux"};
inline constexpr Message count_help{"At most N words", "Au plus N mots"};
inline constexpr Message random_help{"Draw them at random", "Les tirer au hasard"};
inline constexpr Message seed_help{"Draw them at random, with this seed (default: 1)",
                                   "Les tirer au hasard, avec cette graine (par défaut : 1)"};
inline constexpr Message forms_help{"The sentential forms instead: post*(S)",
                                    "Les mots dérivés, variables comprises : post*(S)"};
inline constexpr Message variables_only_help{"The forms without terminals: post*(S) ∩ V*",
                                             "Les mots dérivés sans terminaux : post*(S) ∩ V*"};
inline constexpr Message plain_help{"One to a line, and nothing else", "Un par ligne, et rien d'autre"};
inline constexpr Message prestar_summary{"pre* of a regular set, round by round",
                                         "pre* d'un ensemble régulier, tour par tour"};
inline constexpr Message prestar_details{
    "REGEX may name variables. Its operators are | * + ? and brackets; Σ is any terminal.",
    "REGEX peut nommer des variables. Ses opérateurs sont | * + ? et les parenthèses ; Σ désigne tout terminal."};
inline constexpr Message subset_summary{"Does every word match a regular expression?",
                                        "Le langage est-il inclus dans un langage régulier ?"};
inline constexpr Message regex_details{
    "In REGEX: | * + ? and brackets, ε, ∅, Σ for any terminal, and quotes around a terminal such as '+'.",
    "Dans REGEX : | * + ? et les parenthèses, ε, ∅, Σ pour tout terminal, et des guillemets autour d'un terminal comme "
    "'+'."};
inline constexpr Message compare_summary{"Same language? With several files, a table of marks",
                                         "Même langage ? Avec plusieurs fichiers, un tableau"};
inline constexpr Message compare_details{
    "The answer is a word that tells them apart, a proof, or \"unknown\". Each RIGHT gets 3 seconds by default.",
    "La réponse est un mot qui les distingue, une preuve, ou « inconnu ». Par défaut, chaque RIGHT a 3 secondes."};
inline constexpr Message compare_length_help{"Try every word up to this length only (default: 200)",
                                             "N'essayer tous les mots que jusqu'à cette longueur (par défaut : 200)"};
inline constexpr Message compare_table_help{"Print the table even for one RIGHT",
                                            "Écrire le tableau même pour un seul RIGHT"};
inline constexpr Message parikh_summary{"The Parikh image, and an automaton that has it",
                                        "L'image de Parikh, et un automate de même image"};

} // namespace cfgls::msg
