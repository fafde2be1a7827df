// The decisions of a dialect.
#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message reading_title{"How the file was read", "Comment le fichier a été lu"};
inline constexpr Message read_declared{"{0} (declared on line {1})", "{0} (déclaré à la ligne {1})"};
inline constexpr Message read_from_line{"{0} (see line {1})", "{0} (voir la ligne {1})"};
inline constexpr Message read_terminals{"Terminals: {0}", "Terminaux : {0}"};
inline constexpr Message read_start{"Start: {0}", "Axiome : {0}"};
inline constexpr Message read_letters{"Symbols: one for each letter", "Symboles : un par lettre"};
inline constexpr Message read_words{"Symbols: words, between spaces", "Symboles : des mots, entre des espaces"};
inline constexpr Message read_arrow{"Arrow: {0}", "Flèche : {0}"};
inline constexpr Message read_bar{"Between alternatives: {0}", "Entre les alternatives : {0}"};
inline constexpr Message read_space{"a space", "un espace"};
inline constexpr Message read_empty_word{"Empty word: {0}", "Mot vide : {0}"};
inline constexpr Message read_terminator{"End of a rule: {0}", "Fin d'une règle : {0}"};
inline constexpr Message read_operators{"Operators of EBNF: {0}", "Opérateurs de l'EBNF : {0}"};
inline constexpr Message read_tokens{"Tokens, read as terminals: {0}", "Lexèmes, lus comme des terminaux : {0}"};
inline constexpr Message read_quotes{"Terminals are quoted", "Les terminaux sont entre guillemets"};
inline constexpr Message read_comments{"Comments of other languages are left out",
                                       "Les commentaires d'autres langages sont ignorés"};
inline constexpr Message read_titles{"Titles are left out", "Les titres sont ignorés"};
inline constexpr Message read_headers{"A header declares symbols or counts rules",
                                      "Un en-tête déclare des symboles ou compte les règles"};
inline constexpr Message read_labels{"The labels of rules are left out", "Les étiquettes des règles sont ignorées"};
inline constexpr Message read_weights{"Weights are left out", "Les poids sont ignorés"};
inline constexpr Message read_punctuation{"Punctuation is left out", "La ponctuation est ignorée"};
inline constexpr Message read_definitions{"A name defined by a regular expression is a terminal",
                                          "Un nom défini par une expression régulière est un terminal"};
inline constexpr Message read_shared_lines{"Several rules share a line", "Plusieurs règles partagent une ligne"};
inline constexpr Message read_wrapped_lines{"A rule goes on over several lines",
                                            "Une règle se poursuit sur plusieurs lignes"};
inline constexpr Message read_line_breaks{"A new line starts an alternative",
                                          "Une nouvelle ligne commence une alternative"};
inline constexpr Message read_signs{"Some bars or quotes are terminals",
                                    "Des barres ou des guillemets sont des terminaux"};
inline constexpr Message read_ranges{"A range or a class stands for each of its members",
                                     "Un intervalle ou une classe vaut chacun de ses éléments"};
inline constexpr Message read_powers{"A power repeats its symbol", "Une puissance répète son symbole"};

} // namespace cfgls::msg
