// What the reader could not read or had to guess. {0} is a remark's subject, and {1} its other name.
#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message missing_arrow{"Expected an arrow after {0}, as in {0} → a | b.",
                                       "Flèche attendue après {0}, comme dans {0} → a | b."};
inline constexpr Message unknown_arrow{"'{0}' is not an arrow. Write ->, →, ::= or a colon.",
                                       "« {0} » n'est pas une flèche. Écrivez ->, →, ::= ou deux-points."};
inline constexpr Message stray_text{"Expected a rule, such as S → a | b. A comment starts with // or #.",
                                    "Règle attendue, comme S → a | b. Un commentaire commence par // ou #."};
inline constexpr Message symbol_list{
    "A bare list of symbols is not read. The rules are enough; or write V = {{S, A}} and Σ = {{a, b}}.",
    "Une simple liste de symboles n'est pas lue. Les règles suffisent ; sinon, écrivez V = {{S, A}} et Σ = {{a, b}}."};
inline constexpr Message missing_head{"Expected a variable before '{0}': no rule is open here.",
                                      "Variable attendue avant « {0} » : aucune règle n'est en cours ici."};
inline constexpr Message bad_head{
    "Expected one variable before the arrow, not '{0}'. A name with spaces or signs goes in <angle brackets>.",
    "Une seule variable est attendue avant la flèche, et non « {0} ». Un nom avec des espaces ou des signes s'écrit "
    "entre <chevrons>."};
inline constexpr Message rule_label{"Expected the rule's variable first: the label '{0}' is not read.",
                                    "La règle doit commencer par sa variable : l'étiquette « {0} » n'est pas lue."};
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
inline constexpr Message ebnf{
    "'{0}' is EBNF, which is not read: expected plain rules. If it is a terminal, put it in quotes.",
    "« {0} » est de l'EBNF, qui n'est pas lu : des règles simples sont attendues. Si c'est un terminal, mettez-le "
    "entre guillemets."};
inline constexpr Message probability{
    "Probabilities such as {0} are not read: expected plain rules.",
    "Les probabilités comme {0} ne sont pas lues : des règles simples sont attendues."};
inline constexpr Message feature{"NLTK features such as {0} are not read: expected plain variables.",
                                 "Les traits NLTK comme {0} ne sont pas lus : des variables simples sont attendues."};
inline constexpr Message not_a_grammar{
    "This looks like an INI configuration file, not a grammar, so it is not checked.",
    "Ceci ressemble à un fichier de configuration INI et non à une grammaire : il n'est pas vérifié."};
inline constexpr Message maybe_epsilon{"'{0}' is read as a terminal, but it may mean the empty word ε.",
                                       "« {0} » est lu comme un terminal, mais désigne peut-être le mot vide ε."};
inline constexpr Message lambda_as_terminal{
    "Among other symbols, '{0}' is read as a terminal. Alone, it would be the empty word.",
    "Parmi d'autres symboles, « {0} » est lu comme un terminal. Seul, ce serait le mot vide."};
inline constexpr Message maybe_other_start{
    "{0} is taken as the start because it comes first, but it never reaches {1}, which may be the start.",
    "{0} est pris pour axiome parce qu'il vient en premier, mais il n'atteint jamais {1}, qui est peut-être l'axiome."};
inline constexpr Message near_variable{"'{0}' is read as a terminal, but it is spelled almost like the variable {1}.",
                                       "« {0} » est lu comme un terminal, mais s'écrit presque comme la variable {1}."};
inline constexpr Message word_was_split{
    "'{0}' is read as the symbols {1}, but it may be one terminal.",
    "« {0} » est lu comme les symboles {1}, mais c'est peut-être un seul terminal."};
inline constexpr Message word_kept_whole{
    "'{0}' is read as one terminal, but each of its letters is a symbol of this grammar.",
    "« {0} » est lu comme un seul terminal, mais chacune de ses lettres est un symbole de cette grammaire."};
inline constexpr Message head_kept_whole{
    "{0} is read as one variable, but each of its letters is a symbol of this grammar.",
    "{0} est lu comme une seule variable, mais chacune de ses lettres est un symbole de cette grammaire."};
inline constexpr Message angles_as_variable{
    "<{0}> is read as the variable {0}, not as {0} between the terminals < and >.",
    "<{0}> est lu comme la variable {0}, et non comme {0} entre les terminaux < et >."};
inline constexpr Message maybe_comment{
    "'{0}' and what follows are read as symbols. Here a comment starts with //.",
    "« {0} » et ce qui suit sont lus comme des symboles. Ici, un commentaire commence par //."};
inline constexpr Message maybe_punctuation{
    "The '{0}' that ends these rules is read as a terminal, but it may be punctuation.",
    "Le signe « {0} » qui termine ces règles est lu comme un terminal, mais c'est peut-être de la ponctuation."};
inline constexpr Message missing_terminator{
    "This rule of {0} does not end with ';', so the ';' of the others is read as a terminal.",
    "Cette règle de {0} ne se termine pas par « ; » : le « ; » des autres est donc lu comme un terminal."};
inline constexpr Message maybe_second_rule{
    "Only a line's first arrow is one, so the arrow after {0} is read as a terminal. A new rule needs its own line.",
    "Seule la première flèche d'une ligne en est une : celle qui suit {0} est lue comme un terminal. Une nouvelle "
    "règle demande sa propre ligne."};
inline constexpr Message maybe_bar{"'{0}' is read as a terminal. Alternatives are separated by |.",
                                   "« {0} » est lu comme un terminal. Les alternatives se séparent par |."};
inline constexpr Message maybe_ellipsis{
    "'{0}' is read as terminals, not as a range. Write out each alternative.",
    "« {0} » est lu comme des terminaux et non comme un intervalle. Écrivez chaque alternative."};
inline constexpr Message maybe_ebnf{"'{0}' is read as a terminal, not as EBNF's repetition.",
                                    "« {0} » est lu comme un terminal, et non comme la répétition de l'EBNF."};
inline constexpr Message leading_bar{"Nothing stands between the arrow and the first |, which is read as an ε-rule.",
                                     "Il n'y a rien entre la flèche et le premier |, ce qui est lu comme une ε-règle."};
inline constexpr Message fix_comment_out{"Turn into a comment", "Transformer en commentaire"};
inline constexpr Message fix_arrows{"Write real arrows in the whole file",
                                    "Écrire de vraies flèches dans tout le fichier"};
inline constexpr Message fix_bracket_head{"Write <{0}>", "Écrire <{0}>"};
inline constexpr Message fix_remove_labels{"Remove the labels", "Supprimer les étiquettes"};
inline constexpr Message fix_replace{"Replace {0} with {1}", "Remplacer {0} par {1}"};
inline constexpr Message fix_ebnf{"Rewrite the EBNF as plain rules", "Réécrire l'EBNF en règles simples"};
inline constexpr Message fix_probabilities{"Remove the probabilities", "Supprimer les probabilités"};
inline constexpr Message fix_features{"Remove the features (the language may grow)",
                                      "Supprimer les traits (le langage peut grandir)"};
inline constexpr Message fix_add_spaces{"Separate the symbols with spaces", "Séparer les symboles par des espaces"};
inline constexpr Message fix_make_comment{"Start the comment with //", "Commencer le commentaire par //"};
inline constexpr Message fix_remove_punctuation{"Remove the final punctuation", "Supprimer la ponctuation finale"};
inline constexpr Message fix_add_terminator{"End every rule with ';'", "Terminer chaque règle par « ; »"};
inline constexpr Message fix_new_line{"Put each rule on its own line", "Mettre chaque règle sur sa propre ligne"};
inline constexpr Message fix_use_bars{"Replace {0} with |", "Remplacer {0} par |"};
inline constexpr Message fix_remove_bar{"Remove the first |", "Supprimer le premier |"};
inline constexpr Message fix_switch_reading{"Read it the other way: add {0}", "Adopter l'autre lecture : ajouter {0}"};
inline constexpr Message fix_keep_reading{"Keep this reading: add {0}", "Garder cette lecture : ajouter {0}"};

} // namespace cfgls::msg
