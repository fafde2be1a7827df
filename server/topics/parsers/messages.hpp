#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message parser_title{"Recursive-descent parser in {0}", "Analyseur descendant récursif en {0}"};
inline constexpr Message parser_needs_ll1{
    "The grammar is not LL(1), so one terminal does not always choose the rule:",
    "La grammaire n'est pas LL(1) : un terminal ne suffit pas toujours à choisir la règle :"};
inline constexpr Message parser_conflict{"on {0}: {1}", "sur {0} : {1}"};
inline constexpr Message parser_more_conflicts{"Further conflicts: {0}", "Autres conflits : {0}"};
inline constexpr Message parser_try_ll1{"cfgls transform ll1 may remove the conflicts.",
                                        "cfgls transform ll1 supprimera peut-être les conflits."};
inline constexpr Message parser_comment{
    "A recursive-descent recogniser, which follows the LL(1) table of its grammar.",
    "Un reconnaisseur descendant récursif, qui suit la table LL(1) de sa grammaire."};
inline constexpr Message parser_ocaml_comment{
    "parseX reads a word of X at the front of the list, and returns the rest.",
    "parseX lit un mot de X en tête de la liste, et renvoie le reste."};
inline constexpr Message parser_python_comment{
    "parse_X reads a word of X from the position `at`, and returns the position after it.",
    "parse_X lit un mot de X depuis la position `at`, et renvoie la position qui le suit."};
inline constexpr Message parser_depth_comment{"The calls nest as deep as the parse tree.",
                                              "Les appels s'imbriquent autant que l'arbre de dérivation est haut."};

inline constexpr Message generate_summary{"A recursive-descent parser, in ocaml or python",
                                          "Un analyseur descendant récursif, en ocaml ou python"};
inline constexpr Message generate_details{"TARGET is ocaml or python. The grammar must be LL(1).",
                                          "TARGET vaut ocaml ou python. La grammaire doit être LL(1)."};

} // namespace cfgls::msg
