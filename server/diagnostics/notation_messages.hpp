// What the reader could not read. {0} is a problem's subject, and {1} its other name.
#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message missing_arrow{"Expected an arrow after {0}, as in {0} → a | b.",
                                       "Flèche attendue après {0}, comme dans {0} → a | b."};
inline constexpr Message unknown_arrow{"'{0}' is not the arrow of this file. Write ->, →, ::= or a colon.",
                                       "« {0} » n'est pas la flèche de ce fichier. Écrivez ->, →, ::= ou deux-points."};
inline constexpr Message stray_text{"Expected a rule, such as S → a | b. A comment starts with // or #.",
                                    "Règle attendue, comme S → a | b. Un commentaire commence par // ou #."};
inline constexpr Message symbol_list{
    "This is neither a rule nor a list of the variables or of the terminals. Is an arrow missing?",
    "Ceci n'est ni une règle, ni la liste des variables ou des terminaux. Manque-t-il une flèche ?"};
inline constexpr Message missing_head{"Expected a variable before '{0}': no rule is open here.",
                                      "Variable attendue avant « {0} » : aucune règle n'est en cours ici."};
inline constexpr Message wide_signs{
    "The brackets of {0} are full-width signs. A variable goes between < and >.",
    "Les chevrons de {0} sont des signes à pleine chasse. Une variable s'écrit entre < et >."};
inline constexpr Message fix_narrow_signs{"Replace the full-width signs", "Remplacer les signes à pleine chasse"};
inline constexpr Message bad_head{
    "Expected one variable before the arrow, not '{0}'. A name with spaces or signs goes in <angle brackets>.",
    "Une seule variable est attendue avant la flèche, et non « {0} ». Un nom avec des espaces ou des signes s'écrit "
    "entre <chevrons>."};
inline constexpr Message rule_label{"Expected the rule's variable first: the label '{0}' is not read.",
                                    "La règle doit commencer par sa variable : l'étiquette « {0} » n'est pas lue."};
inline constexpr Message fix_pair_quotes{"Write plain quotes", "Écrire des guillemets droits"};
inline constexpr Message unclosed_quote{"Expected a closing quote: this {0} is still open at the end of the line.",
                                        "Guillemet fermant attendu : ce {0} est encore ouvert en fin de ligne."};
inline constexpr Message unreadable_character{
    "The character {0} cannot be part of a grammar. The file may be damaged or in another encoding.",
    "Le caractère {0} ne peut pas figurer dans une grammaire. Le fichier est peut-être abîmé ou dans un autre "
    "encodage."};
inline constexpr Message unknown_directive{
    "Unknown directive {0}. Expected %start, %epsilon, %symbols, %terminals, %allow or a claim such as %accept.",
    "Directive {0} inconnue. Sont attendues %start, %epsilon, %symbols, %terminals, %allow ou une assertion comme "
    "%accept."};
inline constexpr Message misspelt_name{"Unknown directive {0}. Did you mean {1}?",
                                       "Directive {0} inconnue. Vouliez-vous écrire {1} ?"};
inline constexpr Message unknown_code{"'{0}' is not a diagnostic that can be allowed. Expected one of: {1}.",
                                      "« {0} » n'est pas un diagnostic que l'on peut autoriser. Sont attendus : {1}."};
inline constexpr Message yacc_file{
    "{0} belongs to Yacc and Bison. Convert such a file with: cfgls import yacc FILE",
    "{0} vient de Yacc et Bison. Convertissez un tel fichier avec : cfgls import yacc FICHIER"};
inline constexpr Message bad_argument{"{0} lacks a valid argument. Expected, for example: {1}",
                                      "{0} n'a pas d'argument valide. Exemple attendu : {1}"};
inline constexpr Message repeated_directive{"This {0} contradicts an earlier one.",
                                            "Ce {0} en contredit un précédent."};
inline constexpr Message ebnf_under_long_head{
    "'{0}' is EBNF, which needs one variable as the head of its rule.",
    "« {0} » est de l'EBNF, qui demande une seule variable pour membre gauche."};
inline constexpr Message unmatched_bracket{
    "This '{0}' has no matching bracket in its rule. If it is a terminal, put it in quotes.",
    "Ce « {0} » n'a pas son pendant dans la règle. Si c'est un terminal, mettez-le entre guillemets."};
inline constexpr Message operator_lacks_operand{
    "The operator '{0}' lacks an operand. If it is a terminal, put it in quotes.",
    "Il manque un opérande à l'opérateur « {0} ». Si c'est un terminal, mettez-le entre guillemets."};
inline constexpr Message exception_between_variables{
    "The exception {0} is not read: the difference of two languages need not be context-free. Only one between lists "
    "of terminals is, as in [a-z] - 'e'.",
    "L'exception {0} n'est pas lue : la différence de deux langages n'est pas toujours hors-contexte. Seule l'est "
    "celle de deux listes de terminaux, comme [a-z] - 'e'."};
inline constexpr Message lookahead_predicate{
    "'{0}' is a predicate of a parsing expression grammar, which is not context-free.",
    "« {0} » est un prédicat de grammaire d'expressions (PEG), qui n'est pas hors-contexte."};
inline constexpr Message empty_range{"{0} holds nothing. A range goes from the smaller to the larger.",
                                     "{0} ne contient rien. Un intervalle va du plus petit au plus grand."};
inline constexpr Message nested_too_deep{"This '{0}' is past the limit of {1} nested brackets.",
                                         "Ce « {0} » dépasse la limite de {1} parenthèses imbriquées."};
inline constexpr Message expands_too_much{
    "{0} is past the limit of {1} on what ranges and repetitions may stand for.",
    "{0} dépasse la limite de {1} sur ce que représentent les intervalles et les répétitions."};
inline constexpr Message feature{"NLTK features such as {0} are not read: expected plain variables.",
                                 "Les traits NLTK comme {0} ne sont pas lus : des variables simples sont attendues."};
inline constexpr Message fix_comment_out{"Turn into a comment", "Transformer en commentaire"};
inline constexpr Message fix_arrows{"Write real arrows in the whole file",
                                    "Écrire de vraies flèches dans tout le fichier"};
inline constexpr Message fix_bracket_head{"Write <{0}>", "Écrire <{0}>"};
inline constexpr Message fix_remove_labels{"Remove the labels", "Supprimer les étiquettes"};
inline constexpr Message fix_replace{"Replace {0} with {1}", "Remplacer {0} par {1}"};
inline constexpr Message fix_features{"Remove the features (the language may grow)",
                                      "Supprimer les traits (le langage peut grandir)"};

} // namespace cfgls::msg
