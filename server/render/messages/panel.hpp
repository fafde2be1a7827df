// The editor's panel.
#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message panel_unread_lines{
    "Some lines cannot be read. The panel will catch up once they are mended.",
    "Certaines lignes sont illisibles. Le panneau se mettra à jour dès qu'elles seront corrigées."};
inline constexpr Message panel_no_rule{"There is no rule yet.", "Il n'y a pas encore de règle."};
inline constexpr Message panel_context_free_only{"This is defined for context-free grammars only.",
                                                 "Cela n'est défini que pour les grammaires hors-contexte."};
inline constexpr Message panel_searching{"Searching…", "Recherche en cours…"};
inline constexpr Message panel_search_is_off{
    "No search was made: it was stopped, or %allow or a setting turns it off.",
    "Aucune recherche n'a été faite : elle a été interrompue, ou %allow ou un paramètre la désactive."};
inline constexpr Message panel_witness{"Ambiguity {0} of {1}: {2}", "Ambiguïté {0} sur {1} : {2}"};
inline constexpr Message panel_useful_rules_only{"The LR classes are those of the useful rules.",
                                                 "Les classes LR sont celles des règles utiles."};
inline constexpr Message panel_first_rows{"Only the first {0} of the {1} variables are shown.",
                                          "Seules les {0} premières variables sur {1} sont affichées."};
inline constexpr Message panel_long_words{"Words of more than {0} terminals are not shown.",
                                          "Les mots de plus de {0} terminaux ne sont pas affichés."};
inline constexpr Message panel_more_rules{"and {0} more", "et {0} de plus"};
inline constexpr Message panel_too_large_to_draw{
    "This automaton is too large to draw ({0} states, {1} transitions).",
    "Cet automate est trop grand pour être dessiné ({0} états, {1} transitions)."};
inline constexpr Message panel_solution_too_long{
    "This solution is too long for the panel. It can still be copied.",
    "Ce corrigé est trop long pour le panneau. Il peut tout de même être copié."};
inline constexpr Message panel_pushdown_automaton{"A pushdown automaton", "Un automate à pile"};
inline constexpr Message panel_pushdown_legend{
    "It accepts by final state. “a, X / γ” reads a, pops X and pushes γ, whose top is on the left.",
    "Il accepte par état final. « a, X / γ » lit a, dépile X et empile γ, dont le sommet est à gauche."};
inline constexpr Message panel_minimal_automaton{"The minimal finite automaton", "L'automate fini minimal"};
inline constexpr Message panel_sink_left_out{"The sink state, if there is one, is left out.",
                                             "L'état puits, s'il y en a un, est omis."};
inline constexpr Message panel_no_finite_automaton{
    "None was found, because the grammar is self-embedding: some A ⇒* uAv with u and v not empty. Its language may or "
    "may not be regular.",
    "Aucun n'a été trouvé, car la grammaire est auto-enchâssante : A ⇒* uAv pour un A, avec u et v non vides. Son "
    "langage peut être régulier ou non."};

} // namespace cfgls::msg
