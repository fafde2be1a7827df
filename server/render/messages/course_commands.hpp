// The help of the commands that build grammars, automata and parsers, and what they say about wrong usage.
#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message hierarchy_summary{"Its Chomsky type, and the rule that decides it",
                                           "Son type de Chomsky, et la règle qui en décide"};
inline constexpr Message pump_summary{"Split a word as the pumping lemma does",
                                      "Découper un mot comme le lemme de l'étoile"};
inline constexpr Message pump_details{"Without WORD, it takes a short word that can be pumped.",
                                      "Sans WORD, prend un mot court qui peut être itéré."};
inline constexpr Message automaton_summary{"A regular grammar's NFA, minimal DFA and expression",
                                           "AFN, AFD minimal et expression d'une grammaire régulière"};
inline constexpr Message automaton_details{
    "For a regular expression: cfgls import regex REGEX | cfgls automaton -",
    "Pour une expression régulière : cfgls import regex REGEX | cfgls automaton -"};
inline constexpr Message only_help{"Only nfa, dfa or regex. --draw takes the dfa unless told",
                                   "Seulement nfa, dfa ou regex. --draw prend dfa par défaut"};
inline constexpr Message combine_summary{"Union, concatenation, star, mirror, intersection",
                                         "Union, concaténation, étoile, miroir, intersection"};
inline constexpr Message combine_details{
    "  cfgls combine union|concat LEFT RIGHT\n  cfgls combine star|mirror FILE\n  cfgls combine intersect FILE "
    "REGEX\nIt prints a new grammar. Variables whose names clash are renamed.",
    "  cfgls combine union|concat LEFT RIGHT\n  cfgls combine star|mirror FILE\n  cfgls combine intersect FILE "
    "REGEX\nÉcrit une nouvelle grammaire. Les variables de même nom sont renommées."};
inline constexpr Message import_regex_summary{"The right-linear grammar of a regular expression",
                                              "La grammaire linéaire à droite d'une expression"};
inline constexpr Message new_regex_details{"In REGEX: | * + ? and brackets, ε, ∅, and Σ for any terminal. Each "
                                           "character is a terminal, and so is a quoted text.",
                                           "Dans REGEX : | * + ? et les parenthèses, ε, ∅, et Σ pour tout terminal. "
                                           "Chaque caractère est un terminal, de même qu'un texte entre guillemets."};
inline constexpr Message alphabet_help{"The terminals, such as 01 (default: those of REGEX)",
                                       "Les terminaux, comme 01 (par défaut : ceux de REGEX)"};
inline constexpr Message outside_alphabet{"The expression uses {0}, which is not in the alphabet.",
                                          "L'expression emploie {0}, qui n'est pas dans l'alphabet."};
inline constexpr Message alphabet_taken{
    "The alphabet is {0}, as the expression has no other terminal. --alphabet gives more.",
    "L'alphabet est {0}, car l'expression n'a pas d'autre terminal. --alphabet en donne davantage."};
inline constexpr Message hamming_summary{"The words within Hamming distance K of an expression",
                                         "Les mots à distance de Hamming au plus K d'une expression"};
inline constexpr Message number_past_limit{"{0} must be a whole number from {1} to {2}.",
                                           "{0} doit être un entier de {1} à {2}."};
inline constexpr Message dyck_summary{"The well-bracketed words on N pairs", "Les mots bien parenthésés sur N paires"};
inline constexpr Message letters_help{"Write a1 ā1, a2 ā2, … even for three pairs or fewer",
                                      "Écrire a1 ā1, a2 ā2, … même pour trois paires ou moins"};
inline constexpr Message generate_summary{"A recursive-descent parser, in ocaml or python",
                                          "Un analyseur descendant récursif, en ocaml ou python"};
inline constexpr Message generate_details{"TARGET is ocaml or python. The grammar must be LL(1).",
                                          "TARGET vaut ocaml ou python. La grammaire doit être LL(1)."};
inline constexpr Message pda_summary{"Pushdown automata: run, convert, pre*",
                                     "Automates à pile : exécution, conversions, pre*"};
inline constexpr Message pda_details{
    "  cfgls pda run FILE WORD       an accepting run, or where the word fails\n"
    "  cfgls pda grammar FILE        a grammar for its language\n"
    "  cfgls pda prestar FILE REGEX  the configurations that reach those of REGEX, such as 'q1 Γ*'\n"
    "  cfgls pda show FILE           the automaton as it was read\n"
    "  cfgls pda from GRAMMAR        an automaton for a grammar's language\n"
    "FILE holds moves such as δ(q0, a, Z0) = {{(q0, AZ0)}}, and perhaps F = {{q1}}.",
    "  cfgls pda run FILE WORD       un calcul acceptant, ou l'endroit où le mot échoue\n"
    "  cfgls pda grammar FILE        une grammaire de son langage\n"
    "  cfgls pda prestar FILE REGEX  les configurations qui mènent à celles de REGEX, comme 'q1 Γ*'\n"
    "  cfgls pda show FILE           l'automate tel qu'il a été lu\n"
    "  cfgls pda from GRAMMAR        un automate pour le langage d'une grammaire\n"
    "FILE contient des transitions comme δ(q0, a, Z0) = {{(q0, AZ0)}}, et peut-être F = {{q1}}."};
inline constexpr Message accept_help{"final-state or empty-stack (default: as the file says)",
                                     "final-state (état final) ou empty-stack (pile vide)"};

} // namespace cfgls::msg
