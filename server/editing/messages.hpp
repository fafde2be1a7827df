// Hover, the code lens, completion and rename.
#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message not_ll1{"not LL(1)", "non LL(1)"};

inline constexpr Message fix_allow{"Silence this: add %allow {0}", "Ne plus signaler ceci : ajouter %allow {0}"};

inline constexpr Message is_variable{"{0} is a variable.", "{0} est une variable."};
inline constexpr Message is_terminal{"{0} is a terminal.", "{0} est un terminal."};
inline constexpr Message the_start{"The start variable {0}", "La variable {0} (l'axiome)"};
inline constexpr Message the_variable{"The variable {0}", "La variable {0}"};
inline constexpr Message is_nullable{"{0} is nullable.", "{0} est effaçable."};
inline constexpr Message is_not_nullable{"{0} is not nullable.", "{0} n'est pas effaçable."};
inline constexpr Message shortest_words{"Shortest words", "Mots les plus courts"};
inline constexpr Message selected_by{"{0} is selected by the lookaheads {1}.",
                                     "{0} est choisie sur les terminaux {1}."};
inline constexpr Message never_selected{"No lookahead selects {0}.", "Aucun terminal ne fait choisir {0}."};
inline constexpr Message some_lines_unread{"some lines could not be read", "certaines lignes n'ont pas pu être lues"};
inline constexpr Message the_empty_word{"the empty word", "le mot vide"};
inline constexpr Message the_arrow{"the arrow of a rule", "la flèche d'une règle"};
inline constexpr Message nothing_to_rename{"There is no symbol here to rename.",
                                           "Il n'y a pas ici de symbole à renommer."};
inline constexpr Message rename_incomplete{
    "Mend the syntax errors first: the name may be on a line that could not be read.",
    "Corrigez d'abord les erreurs de syntaxe : le nom figure peut-être sur une ligne qui n'a pas pu être lue."};
inline constexpr Message rename_invalid{"'{0}' cannot be the name of this symbol.",
                                        "« {0} » ne peut pas être le nom de ce symbole."};
inline constexpr Message rename_clash{"The grammar already has a symbol named '{0}'.",
                                      "La grammaire a déjà un symbole nommé « {0} »."};
inline constexpr Message is_choice{"{0} is a choice: one of its alternatives.",
                                   "{0} est un choix : l'une de ses alternatives."};
inline constexpr Message is_option{"{0} is an option: once, or not at all.",
                                   "{0} est une option : une fois, ou pas du tout."};
inline constexpr Message is_star{"{0} is a repetition: any number of times, or not at all.",
                                 "{0} est une répétition : autant de fois qu'on veut, ou pas du tout."};
inline constexpr Message is_plus{"{0} is a repetition: at least once.", "{0} est une répétition : au moins une fois."};
inline constexpr Message fix_all{"Apply every preferred fix to the notation",
                                 "Appliquer toutes les corrections préférées de la notation"};
inline constexpr Message pin_reading{"Pin this reading", "Fixer cette lecture"};

} // namespace cfgls::msg
