// What the drawings say, and the words that several topics share.
#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message yes{"yes", "oui"};
inline constexpr Message undecided{"unknown", "inconnu"};
inline constexpr Message labelled{"{0}: {1}", "{0} : {1}"};
inline constexpr Message too_large_to_show{"This part is too large to be shown.",
                                           "Cette partie est trop grande pour être montrée."};
inline constexpr Message state_column{"State", "État"};
inline constexpr Message lr_accept{"accept", "accepter"};

inline constexpr Message starting_grammar{"We start from this grammar, whose start variable is {0}.",
                                          "On part de cette grammaire, d'axiome {0}."};
inline constexpr Message nullable_title{"Nullable variables", "Variables effaçables"};
inline constexpr Message nullable_why{"E₀ holds the variables that have an ε-rule. Each round adds those with a "
                                      "right-hand side made only of variables already found.",
                                      "E₀ contient les variables qui ont une ε-règle. Chaque tour ajoute celles dont "
                                      "un membre droit n'est fait que de variables déjà trouvées."};
inline constexpr Message productive_title{"Productive variables", "Variables productives"};
inline constexpr Message productive_why{
    "P₀ holds the variables with a right-hand side that has no variable. Each round adds those with a right-hand side "
    "whose variables are all found already.",
    "P₀ contient les variables dont un membre droit est sans variable. Chaque tour ajoute celles dont un membre droit "
    "n'a que des variables déjà trouvées."};
inline constexpr Message reachable_title{"Reachable variables", "Variables accessibles"};
inline constexpr Message reachable_why{
    "A₀ holds the start variable. Each round adds the variables that occur in the rules of those already found.",
    "A₀ contient l'axiome. Chaque tour ajoute les variables qui figurent dans les règles de celles déjà trouvées."};

inline constexpr Message tree_too_large{"The tree is not drawn: it has {0} nodes, and the limit is {1}.",
                                        "L'arbre n'est pas dessiné : il a {0} nœuds, et la limite est de {1}."};
inline constexpr Message automaton_too_large{
    "The automaton has {0} states and {1} transitions, too many for a table. --json lists them.",
    "L'automate a {0} états et {1} transitions, trop pour une table. --json en donne la liste."};
inline constexpr Message target_column{"To", "Vers"};
inline constexpr Message letters_column{"On", "Par"};
inline constexpr Message table_legend{"In the tables, → marks an initial state and * an accepting one.",
                                      "Dans les tables, → marque un état initial et * un état final."};
inline constexpr Message language_is_empty{"The language is empty.", "Le langage est vide."};

inline constexpr Message panel_too_large_to_draw{
    "This automaton is too large to draw ({0} states, {1} transitions).",
    "Cet automate est trop grand pour être dessiné ({0} états, {1} transitions)."};

} // namespace cfgls::msg
