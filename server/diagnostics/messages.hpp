// What is wrong with a grammar or an automaton that was read.
#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message head_never_occurs{
    "No form derived from the start contains {0}, so this rule never applies. Is the head mistyped?",
    "Aucun mot dérivé de l'axiome ne contient {0} : cette règle ne s'applique jamais. Le membre gauche est-il mal tapé "
    "?"};
inline constexpr Message change_head{"Change the head to {0}", "Remplacer le membre gauche par {0}"};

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
inline constexpr Message pda_assumed_start{
    "{0} is taken as the initial state. Write start = {0} to confirm it, or name another.",
    "{0} est pris pour état initial. Écrivez initial = {0} pour le confirmer, ou nommez-en un autre."};
inline constexpr Message pda_assumed_bottom{
    "{0} is taken as the first stack symbol. Write bottom = {0} to confirm it, or name another.",
    "{0} est pris pour symbole de fond de pile. Écrivez fond = {0} pour le confirmer, ou nommez-en un autre."};

inline constexpr Message rule_at_fault{"The rule at fault", "La règle en cause"};

inline constexpr Message more_not_shown{"Further diagnostics of this kind, not shown: {0}.",
                                        "Autres diagnostics de ce type, non affichés : {0}."};
inline constexpr Message file_too_large{"The file is past the limit of {0} MB or {1} lines, so it is not read.",
                                        "Le fichier dépasse la limite de {0} Mo ou {1} lignes : il n'est pas lu."};
inline constexpr Message sets_too_large{
    "The FIRST and FOLLOW sets are past the limit of {0} MB, so LL(1) conflicts are not checked.",
    "Les ensembles Premiers et Suivants dépassent la limite de {0} Mo : les conflits LL(1) ne sont pas cherchés."};
inline constexpr Message type_1_head{
    "The head {0} has several symbols, so the grammar is not context-free. It is of type 1 (monotone).",
    "Le membre gauche {0} a plusieurs symboles : la grammaire n'est pas hors-contexte. Elle est de type 1 (monotone)."};
inline constexpr Message type_0_head{
    "The head {0} has several symbols, so the grammar is not context-free. It is of type 0 (unrestricted).",
    "Le membre gauche {0} a plusieurs symboles : la grammaire n'est pas hors-contexte. Elle est de type 0 (générale)."};
inline constexpr Message undefined_variable{"The variable {0} has no rule.", "La variable {0} n'a aucune règle."};
inline constexpr Message undefined_or_tokens{"The variables {0} have no rule. They may be meant as terminals.",
                                             "Les variables {0} n'ont aucune règle. Ce sont peut-être des terminaux."};
inline constexpr Message fix_declare_terminals{"Declare {0} as terminals", "Déclarer {0} comme terminaux"};
inline constexpr Message did_you_mean{"Did you mean {0}?", "Vouliez-vous écrire {0} ?"};
inline constexpr Message defined_here{"{0} is defined here", "{0} est définie ici"};
inline constexpr Message fix_create_rule{"Create a rule for {0}", "Créer une règle pour {0}"};
inline constexpr Message fix_declare_terminal{"Declare {0} as a terminal", "Déclarer {0} comme terminal"};
inline constexpr Message has_no_rule{"{0} derives no word: it has no rule.",
                                     "{0} ne dérive aucun mot : elle n'a aucune règle."};
inline constexpr Message needs_itself{"{0} derives no word: each of its rules needs {1}.",
                                      "{0} ne dérive aucun mot : chacune de ses règles a besoin de {1}."};
inline constexpr Message needs_other{
    "{0} derives no word: each of its rules needs {1}, which derives none.",
    "{0} ne dérive aucun mot : chacune de ses règles a besoin de {1}, qui n'en dérive aucun."};
inline constexpr Message needs_undefined{
    "{0} derives no word: each of its rules needs {1}, which has no rule.",
    "{0} ne dérive aucun mot : chacune de ses règles a besoin de {1}, qui n'a aucune règle."};
inline constexpr Message needs_others{
    "{0} derives no word: each of its rules needs {1}, which derive none.",
    "{0} ne dérive aucun mot : chacune de ses règles a besoin de {1}, qui n'en dérivent aucun."};
inline constexpr Message rule_needs{"{0} needs {1}", "{0} a besoin de {1}"};
inline constexpr Message unreachable{"{0} is unreachable: no derivation from {1} contains it.",
                                     "{0} n'est pas accessible : aucune dérivation issue de {1} ne la contient."};
inline constexpr Message useless{"{0} is useless: it is reached only through {1}.",
                                 "{0} est inutile : elle n'est accessible que par {1}."};
inline constexpr Message rule_never_finishes{"{0} (where {1} derives no word)", "{0} (où {1} ne dérive aucun mot)"};
inline constexpr Message rule_of_useless{"{0} (where {1} is useless itself)", "{0} (où {1} est elle-même inutile)"};
inline constexpr Message empty_language{"The language is empty: the start variable {0} derives no word.",
                                        "Le langage est vide : l'axiome {0} ne dérive aucun mot."};
inline constexpr Message start_has_no_rule{"The language is empty: the start variable {0} has no rule.",
                                           "Le langage est vide : l'axiome {0} n'a aucune règle."};
inline constexpr Message fix_remove_variable{"Remove {0} and the rules that use it",
                                             "Supprimer {0} et les règles qui l'utilisent"};
inline constexpr Message duplicate_rule{"{0} is already a rule, on line {1}.",
                                        "{0} est déjà une règle, à la ligne {1}."};
inline constexpr Message first_written_here{"First written here", "Écrite d'abord ici"};
inline constexpr Message fix_remove_duplicate{"Remove the duplicate", "Supprimer le doublon"};
inline constexpr Message cycle{"Cycle: {0} derives itself ({0} ⇒+ {0}) through {1}.",
                               "Cycle : {0} se dérive en elle-même ({0} ⇒+ {0}) par {1}."};
inline constexpr Message repeats_nothing{
    "What {0} repeats can be empty, so it can be repeated any number of times without reading anything.",
    "Ce que répète {0} peut être vide : on peut donc le répéter autant qu'on veut sans rien lire."};
inline constexpr Message left_recursion{"{0} is left-recursive, through {1}.", "{0} est récursive à gauche, par {1}."};
inline constexpr Message path_with_nullable{"{0}, since {1} is nullable", "{0}, car {1} est effaçable"};
inline constexpr Message path_with_nullables{"{0}, since {1} are nullable", "{0}, car {1} sont effaçables"};
inline constexpr Message first_first{"FIRST/FIRST", "Premiers/Premiers"};
inline constexpr Message first_follow{"FIRST/FOLLOW", "Premiers/Suivants"};
inline constexpr Message follow_follow{"FOLLOW/FOLLOW", "Suivants/Suivants"};
inline constexpr Message ll1_clash{"LL(1) conflict, {0}. On {1} both {2} and {3} apply, since {4}.",
                                   "Conflit LL(1), {0}. Sur {1}, {2} et {3} s'appliquent toutes deux, car {4}."};
inline constexpr Message repetition_clash{
    "LL(1) conflict, FIRST/FOLLOW. The repetition {0} can start with {1}, which can also follow it.",
    "Conflit LL(1), Premiers/Suivants. La répétition {0} peut commencer par {1}, qui peut aussi la suivre."};
inline constexpr Message option_clash{
    "LL(1) conflict, FIRST/FOLLOW. The option {0} can start with {1}, which can also follow it.",
    "Conflit LL(1), Premiers/Suivants. L'option {0} peut commencer par {1}, qui peut aussi la suivre."};
inline constexpr Message empty_operand_clash{
    "LL(1) conflict, FOLLOW/FOLLOW. On {1}, {0} can be taken or skipped, since what it holds can be empty.",
    "Conflit LL(1), Suivants/Suivants. Sur {1}, on peut prendre ou sauter {0}, car son contenu peut être vide."};
inline constexpr Message each_of_these{"any of these", "chacun d'eux"};
inline constexpr Message both_start_with{"both start with {0}", "elles commencent par {0}"};
inline constexpr Message can_start_with{"{0} can start with {1}", "{0} peut commencer par {1}"};
inline constexpr Message can_vanish{"{0} is nullable", "{0} est effaçable"};
inline constexpr Message can_follow{"{0} can follow {1}", "{0} peut suivre {1}"};
inline constexpr Message can_be_followed{"these can follow {1}", "ceux-ci peuvent suivre {1}"};
inline constexpr Message can_end_input{"{0} can end the input", "{0} peut terminer le mot"};
inline constexpr Message one_more_in_cell{"On {1}, so does {0}.", "Sur {1}, {0} s'applique aussi."};
inline constexpr Message more_in_cell{"On {1}, so do {0}.", "Sur {1}, {0} s'appliquent aussi."};
inline constexpr Message more_lookaheads{"Further lookaheads in conflict: {0}.", "Autres terminaux en conflit : {0}."};
inline constexpr Message rule_applies_on{"{0} applies on {1}", "{0} s'applique sur {1}"};
inline constexpr Message tree_takes_rule{"Where they part, derivation {0} takes {1}",
                                         "Là où elles se séparent, la dérivation {0} prend {1}"};

} // namespace cfgls::msg
