#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message export_summary{"Write the grammar for LaTeX, NLTK or Bison, or as diagrams",
                                        "Écrire la grammaire pour LaTeX, NLTK ou Bison, ou en diagrammes"};
inline constexpr Message export_details{
    "TARGET is latex, latex-body, markdown, nltk, bison, or railroad for one SVG.",
    "TARGET vaut latex, latex-body, markdown, nltk, bison, ou railroad pour un SVG."};

inline constexpr Message import_yacc_summary{"Read the grammar of a Yacc or Bison file",
                                             "Lire la grammaire d'un fichier Yacc ou Bison"};
inline constexpr Message import_yacc_details{
    "A comment at the top of the result says what was dropped, such as actions and precedence.",
    "Un commentaire en tête du résultat dit ce qui a été omis, comme les actions et les priorités."};
inline constexpr Message yacc_no_rules{"There is no rule. In a Yacc file, the rules follow a line %%.",
                                       "Il n'y a aucune règle. Dans un fichier Yacc, les règles suivent une ligne %%."};
inline constexpr Message yacc_unclosed{"This {0} is never closed.", "Ce {0} n'est jamais refermé."};
inline constexpr Message yacc_unexpected{
    "{0} cannot stand here. A rule is written name: symbols | symbols; and comes after the line %%.",
    "{0} ne peut pas figurer ici. Une règle s'écrit nom: symboles | symboles; et suit la ligne %%."};
inline constexpr Message yacc_bad_character{
    "{0} is not a literal of Yacc. Single quotes hold one character, and escapes are those of C.",
    "{0} n'est pas un littéral de Yacc. Les apostrophes entourent un seul caractère, et les échappements sont ceux du "
    "C."};
inline constexpr Message yacc_missing_argument{"{0} lacks its argument.", "Il manque son argument à {0}."};
inline constexpr Message yacc_rule_for_token{"{0} is declared as a token, so it cannot have a rule.",
                                             "{0} est déclaré comme terminal ; il ne peut donc pas avoir de règle."};
inline constexpr Message yacc_start_without_rule{"The start symbol {0} has no rule.", "L'axiome {0} n'a aucune règle."};
inline constexpr Message yacc_not_imported{"{0} was not imported.", "{0} n'a pas été importé."};
inline constexpr Message yacc_imported{"Imported from a Yacc file, without its code, types and options.",
                                       "Importé d'un fichier Yacc, sans son code, ses types ni ses options."};
inline constexpr Message yacc_actions{"Actions dropped: {0}.", "Actions omises : {0}."};
inline constexpr Message yacc_mid_rule_actions{
    "Mid-rule actions dropped: {0}. They change no word, but can give Bison more conflicts.",
    "Actions en milieu de règle omises : {0}. Elles ne changent aucun mot, mais peuvent ajouter des conflits à Bison."};
inline constexpr Message yacc_predicates{"Predicates dropped: {0}. The parser may refuse words of this grammar.",
                                         "Prédicats omis : {0}. L'analyseur peut refuser des mots de cette grammaire."};
inline constexpr Message yacc_disambiguations{"%prec, %dprec and %merge marks dropped: {0}.",
                                              "Marques %prec, %dprec et %merge omises : {0}."};
inline constexpr Message yacc_precedence{
    "Precedence dropped, so this grammar may be ambiguous where the parser is not:",
    "Priorités omises ; cette grammaire peut donc être ambiguë là où l'analyseur ne l'est pas :"};
inline constexpr Message yacc_repeated_rules{"Repeated rules dropped: {0}.", "Règles répétées omises : {0}."};
inline constexpr Message yacc_other_starts{"Further start symbols dropped: {0}.", "Autres axiomes omis : {0}."};
inline constexpr Message yacc_undeclared{"Taken for terminals, though not declared: {0}.",
                                         "Pris pour des terminaux, bien que non déclarés : {0}."};
inline constexpr Message yacc_error_token{"The token of error recovery is kept, as the terminal error.",
                                          "Le symbole de reprise sur erreur est conservé : c'est le terminal error."};

} // namespace cfgls::msg
