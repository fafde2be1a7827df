#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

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

inline constexpr Message ambiguous{"The grammar is ambiguous: the word {0} has two leftmost derivations.",
                                   "La grammaire est ambiguë : le mot {0} a deux dérivations gauches."};
inline constexpr Message ambiguous_shortest{
    "The grammar is ambiguous: the word {0} has two leftmost derivations, and no shorter word does.",
    "La grammaire est ambiguë : le mot {0} a deux dérivations gauches, et aucun mot plus court n'en a deux."};

inline constexpr Message panel_searching{"Searching…", "Recherche en cours…"};
inline constexpr Message panel_search_is_off{
    "No search was made: it was stopped, or %allow or a setting turns it off.",
    "Aucune recherche n'a été faite : elle a été interrompue, ou %allow ou un paramètre la désactive."};
inline constexpr Message panel_witness{"Ambiguity {0} of {1}: {2}", "Ambiguïté {0} sur {1} : {2}"};

inline constexpr Message ambiguity_summary{"Find a word with two trees, or prove there is none",
                                           "Trouver un mot à deux arbres, ou prouver qu'il n'y en a pas"};

} // namespace cfgls::msg
