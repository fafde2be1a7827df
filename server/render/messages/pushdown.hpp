// Pushdown automata: the faults of their files, and their runs.
#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message pda_found{"Expected {0}, and found '{1}'.", "On attendait {0}, et on trouve « {1} »."};
inline constexpr Message pda_cut_short{"Expected {0} before the end of the line.",
                                       "On attendait {0} avant la fin de la ligne."};
inline constexpr Message pda_a_statement{
    "a move such as δ(q0, a, Z0) = {{(q1, AZ0)}}, or one of Q, Σ, Γ, F, start, bottom and accept followed by =",
    "une transition comme δ(q0, a, Z0) = {{(q1, AZ0)}}, ou l'un de Q, Σ, Γ, F, initial, fond et acceptation suivi de "
    "="};
inline constexpr Message pda_a_state{"the name of a state", "le nom d'un état"};
inline constexpr Message pda_a_letter{"a letter", "une lettre"};
inline constexpr Message pda_a_stack_symbol{"a stack symbol", "un symbole de pile"};
inline constexpr Message pda_an_acceptance{"'final state' or 'empty stack'", "« état final » ou « pile vide »"};
inline constexpr Message pda_pops_nothing{
    "A move must pop one symbol. To leave the stack alone, write a move for each symbol that pushes it back.",
    "Une transition doit dépiler un symbole. Pour laisser la pile intacte, écrivez pour chaque symbole une transition "
    "qui le rempile."};
inline constexpr Message pda_pops_several{"A move pops one symbol, and {0} is several.",
                                          "Une transition dépile un seul symbole, et {0} en compte plusieurs."};
inline constexpr Message pda_ambiguous_push{
    "{0} can be cut into stack symbols in several ways. Put spaces between them.",
    "{0} se découpe en symboles de pile de plusieurs façons. Séparez-les par des espaces."};
inline constexpr Message pda_repeated{"{0} was already declared.", "{0} a déjà été déclaré."};
inline constexpr Message pda_no_moves{"There is no move in this file, such as δ(q0, a, Z0) = {{(q1, AZ0)}}.",
                                      "Ce fichier ne contient aucune transition, comme δ(q0, a, Z0) = {{(q1, AZ0)}}."};
inline constexpr Message pda_undeclared_state{"The state {0} is not in Q. It is added.",
                                              "L'état {0} n'est pas dans Q. Il y est ajouté."};
inline constexpr Message pda_undeclared_letter{"The letter {0} is not in Σ. It is added.",
                                               "La lettre {0} n'est pas dans Σ. Elle y est ajoutée."};
inline constexpr Message pda_undeclared_symbol{"The stack symbol {0} is not in Γ. It is added.",
                                               "Le symbole de pile {0} n'est pas dans Γ. Il y est ajouté."};
inline constexpr Message pda_no_final_state{"No state is final, so no word is accepted by final state.",
                                            "Aucun état n'est final : aucun mot n'est accepté par état final."};
inline constexpr Message pda_assumed_start{
    "{0} is taken as the initial state. Write start = {0} to confirm it, or name another.",
    "{0} est pris pour état initial. Écrivez initial = {0} pour le confirmer, ou nommez-en un autre."};
inline constexpr Message pda_assumed_bottom{
    "{0} is taken as the first stack symbol. Write bottom = {0} to confirm it, or name another.",
    "{0} est pris pour symbole de fond de pile. Écrivez fond = {0} pour le confirmer, ou nommez-en un autre."};

inline constexpr Message by_final_state{"by final state", "par état final"};
inline constexpr Message by_empty_stack{"by empty stack", "par pile vide"};
inline constexpr Message pda_accepts{"The automaton accepts {0} {1}.", "L'automate accepte {0} {1}."};
inline constexpr Message pda_rejects{"The automaton does not accept {0} {1}.", "L'automate n'accepte pas {0} {1}."};
inline constexpr Message pda_foreign_letter{"{0} is not one of its letters.", "{0} n'est pas une de ses lettres."};
inline constexpr Message move_column{"Move", "Transition"};
inline constexpr Message pda_saturation_why{
    "The configuration (p, γ) is accepted when γ leads from p to an accepting state. Whenever δ(p, a, Z) holds (q, γ) "
    "and γ leads from q to s, the transition (p, Z, s) is added.",
    "La configuration (p, γ) est acceptée quand γ mène de p à un état final. Dès que δ(p, a, Z) contient (q, γ) et que "
    "γ mène de q à s, on ajoute la transition (p, Z, s)."};
inline constexpr Message stacks_column{"Stacks from which the set is reached",
                                       "Piles depuis lesquelles on atteint l'ensemble"};
inline constexpr Message pda_unknown_name{
    "{0} is neither a state nor a stack symbol. A configuration is a state and then its stack, as in q1 A Z0 or q1 Γ*.",
    "{0} n'est ni un état ni un symbole de pile. Une configuration est un état suivi de sa pile, comme q1 A Z0 ou q1 "
    "Γ*."};
inline constexpr Message pda_no_configuration{
    "The expression describes no configuration. One is a state and then its stack, as in q1 A Z0 or q1 Γ*.",
    "L'expression ne décrit aucune configuration. Une configuration est un état suivi de sa pile, comme q1 A Z0 ou q1 "
    "Γ*."};

} // namespace cfgls::msg
