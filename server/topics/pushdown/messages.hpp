#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message pushdown_title{"A pushdown automaton for the language", "Un automate à pile pour le langage"};

inline constexpr Message pda_no_final_state{"No state is final, so no word is accepted by final state.",
                                            "Aucun état n'est final : aucun mot n'est accepté par état final."};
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

inline constexpr Message panel_pushdown_automaton{"A pushdown automaton", "Un automate à pile"};
inline constexpr Message panel_pushdown_legend{
    "It accepts by final state. “a, X / γ” reads a, pops X and pushes γ, whose top is on the left.",
    "Il accepte par état final. « a, X / γ » lit a, dépile X et empile γ, dont le sommet est à gauche."};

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
