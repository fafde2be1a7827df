#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message lr_automaton_title{"The LR(0) automaton", "L'automate LR(0)"};
inline constexpr Message lr_automaton_why{"It is built on the useful rules and the added rule {0}.",
                                          "Il est construit sur les règles utiles et la règle ajoutée {0}."};
inline constexpr Message lr_table_title{"The {0} table", "La table {0}"};
inline constexpr Message lr_table_why{
    "s3 shifts and goes to state 3, r2 reduces by rule 2, and acc accepts. Under a variable stands the state to go to.",
    "s3 décale et mène à l'état 3, r2 réduit par la règle 2, et acc accepte. Sous une variable figure l'état où "
    "aller."};
inline constexpr Message items_column{"Items", "Items"};
inline constexpr Message transitions_column{"Transitions", "Transitions"};
inline constexpr Message conflicts_title{"Conflicts", "Conflits"};
inline constexpr Message lr_no_conflict{"There is none, so the grammar is {0}.",
                                        "Il n'y en a aucun : la grammaire est {0}."};
inline constexpr Message lr_conflict{"State {0}, reached by {1}, on {2}: {3}.",
                                     "État {0}, atteint par {1}, sur {2} : {3}."};
inline constexpr Message lr_shift{"shift", "décaler"};
inline constexpr Message lr_reduce{"reduce by {0}", "réduire par {0}"};

} // namespace cfgls::msg
