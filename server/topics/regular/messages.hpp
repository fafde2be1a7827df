#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message regular_title{"Automata and regular expression", "Automates et expression régulière"};
inline constexpr Message not_seen_regular{"No automaton is known for this grammar, because it is self-embedding: some "
                                          "variable derives uAv, where A is itself and neither u nor v is empty.",
                                          "On ne connaît pas d'automate pour cette grammaire, car elle est "
                                          "auto-imbriquée : une variable A dérive uAv, où ni u ni v n'est vide."};
inline constexpr Message nfa_title{"Nondeterministic automaton", "Automate non déterministe"};
inline constexpr Message nfa_from_right{"Each variable is a state, and a rule A → aB goes from A to B.",
                                        "Chaque variable est un état, et une règle A → aB mène de A à B."};
inline constexpr Message nfa_from_left{"Each variable is a state, and a rule A → Ba goes from B to A.",
                                       "Chaque variable est un état, et une règle A → Ba mène de B à A."};
inline constexpr Message nfa_is_trimmed{"ε-transitions and useless states are removed.",
                                        "Les ε-transitions et les états inutiles sont supprimés."};
inline constexpr Message nfa_from_other{
    "The grammar is not regular, but its language is: the grammar is not self-embedding, or has only one terminal.",
    "La grammaire n'est pas régulière, mais son langage l'est : elle n'est pas auto-imbriquée, ou n'a qu'un terminal."};
inline constexpr Message dfa_title{"Minimal deterministic automaton", "Automate déterministe minimal"};
inline constexpr Message regex_title{"Regular expression", "Expression régulière"};

inline constexpr Message panel_minimal_automaton{"The minimal finite automaton", "L'automate fini minimal"};
inline constexpr Message panel_sink_left_out{"The sink state, if there is one, is left out.",
                                             "L'état puits, s'il y en a un, est omis."};
inline constexpr Message panel_no_finite_automaton{
    "None was found, because the grammar is self-embedding: some A ⇒* uAv with u and v not empty. Its language may or "
    "may not be regular.",
    "Aucun n'a été trouvé, car la grammaire est auto-enchâssante : A ⇒* uAv pour un A, avec u et v non vides. Son "
    "langage peut être régulier ou non."};

inline constexpr Message automaton_summary{"A regular grammar's NFA, minimal DFA and expression",
                                           "AFN, AFD minimal et expression d'une grammaire régulière"};
inline constexpr Message automaton_details{
    "For a regular expression: cfgls import regex REGEX | cfgls automaton -",
    "Pour une expression régulière : cfgls import regex REGEX | cfgls automaton -"};
inline constexpr Message only_help{"Only nfa, dfa or regex. --draw takes the dfa unless told",
                                   "Seulement nfa, dfa ou regex. --draw prend dfa par défaut"};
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

} // namespace cfgls::msg
