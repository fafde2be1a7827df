#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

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

inline constexpr Message compare_summary{"Same language? With several files, a table of marks",
                                         "Même langage ? Avec plusieurs fichiers, un tableau"};
inline constexpr Message compare_details{
    "The answer is a word that tells them apart, a proof, or \"unknown\". Each RIGHT gets 3 seconds by default.",
    "La réponse est un mot qui les distingue, une preuve, ou « inconnu ». Par défaut, chaque RIGHT a 3 secondes."};
inline constexpr Message compare_length_help{"Try every word up to this length only (default: 200)",
                                             "N'essayer tous les mots que jusqu'à cette longueur (par défaut : 200)"};
inline constexpr Message compare_table_help{"Print the table even for one RIGHT",
                                            "Écrire le tableau même pour un seul RIGHT"};

} // namespace cfgls::msg
