// Where the reader had to guess, and the fixes that settle it. {0} is a guess's subject, and {1} its other name.
#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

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
inline constexpr Message maybe_joining_sign{
    "'{0}' is read as a terminal, but it stands between all symbols, and may only join them.",
    "« {0} » est lu comme un terminal, mais se trouve entre tous les symboles, et ne fait peut-être que les relier."};
inline constexpr Message variable_in_quotes{
    "{0} is read as one terminal, but it may be a variable between quotation marks.",
    "{0} est lu comme un seul terminal, mais c'est peut-être une variable entre des guillemets."};
inline constexpr Message maybe_keyword{
    "Here {0} is read as the variable, which then derives no word. It may be the keyword.",
    "Ici, {0} est lu comme la variable, qui n'engendre alors aucun mot. C'est peut-être le mot-clé."};
inline constexpr Message maybe_signed_name{
    "{0} is read as a name and then a sign, but it may be the name of one variable.",
    "{0} est lu comme un nom suivi d'un signe, mais c'est peut-être le nom d'une seule variable."};
inline constexpr Message maybe_spaced_name{
    "{0} is read as several symbols, but it may be the name of one variable.",
    "{0} est lu comme plusieurs symboles, mais c'est peut-être le nom d'une seule variable."};
inline constexpr Message maybe_longer_arrow{
    "This '{0}' is read as a terminal, but it may be part of the arrow.",
    "Ce « {0} » est lu comme un terminal, mais il fait peut-être partie de la flèche."};
inline constexpr Message bar_among_single_rules{
    "This | separates alternatives, but the other rules have a line for each: it may be a terminal.",
    "Ce | sépare des alternatives, mais les autres règles ont une ligne pour chacune : c'est peut-être un terminal."};
inline constexpr Message letter_as_variable{
    "Here {0} is read as the variable, but it stands among the letters of the alphabet: it may be that letter.",
    "Ici, {0} est lu comme la variable, mais il se trouve parmi les lettres de l'alphabet : c'est peut-être la "
    "lettre."};
inline constexpr Message maybe_lexicon{
    "These words are read as one sequence, but each may be an alternative.",
    "Ces mots sont lus comme une seule suite, mais chacun est peut-être une alternative."};
inline constexpr Message bar_in_class{
    "In {0}, the | is read as one of the characters, but it may only separate them.",
    "Dans {0}, le | est lu comme l'un des caractères, mais il ne fait peut-être que les séparer."};
inline constexpr Message maybe_loose_angles{
    "{0} is read as terminals because of its spaces, but it may be the variable.",
    "{0} est lu comme des terminaux à cause de ses espaces, mais c'est peut-être la variable."};
inline constexpr Message taken_as_start{
    "{0} is taken as the start, because the first head, {1}, never reaches it. {1} may be the start.",
    "{0} est pris pour axiome, car la première variable, {1}, ne l'atteint jamais. {1} est peut-être l'axiome."};
inline constexpr Message maybe_forgotten_variable{
    "Read as terminals, though they are named like variables: {0}. Their rules may be missing.",
    "Lus comme des terminaux, bien que nommés comme des variables : {0}. Leurs règles manquent peut-être."};
inline constexpr Message rules_in_block{
    "This file has rules only inside this comment. They may be meant as its grammar.",
    "Ce fichier n'a de règles que dans ce commentaire. Elles sont peut-être sa grammaire."};
inline constexpr Message maybe_one_of{
    "'{0}' and what follows are read as one sequence, but they may list alternatives.",
    "« {0} » et la suite sont lus comme une séquence, mais énumèrent peut-être des alternatives."};
inline constexpr Message missing_terminator{
    "This rule of {0} does not end with ';', so the ';' of the others is read as a terminal.",
    "Cette règle de {0} ne se termine pas par « ; » : le « ; » des autres est donc lu comme un terminal."};
inline constexpr Message maybe_second_rule{
    "Only a line's first arrow is one, so the arrow after {0} is read as a terminal. A new rule needs its own line.",
    "Seule la première flèche d'une ligne en est une : celle qui suit {0} est lue comme un terminal. Une nouvelle "
    "règle demande sa propre ligne."};
inline constexpr Message maybe_bar{"'{0}' is read as a terminal, but it may separate alternatives.",
                                   "« {0} » est lu comme un terminal, mais sépare peut-être des alternatives."};
inline constexpr Message maybe_ellipsis{
    "'{0}' is read as terminals, not as a range. Write out each alternative.",
    "« {0} » est lu comme des terminaux et non comme un intervalle. Écrivez chaque alternative."};
inline constexpr Message maybe_ebnf{"'{0}' is read as a terminal, but it may be an operator of EBNF.",
                                    "« {0} » est lu comme un terminal, mais c'est peut-être un opérateur de l'EBNF."};
inline constexpr Message leading_bar{"Nothing stands between the arrow and the first |, which is read as an ε-rule.",
                                     "Il n'y a rien entre la flèche et le premier |, ce qui est lu comme une ε-règle."};
inline constexpr Message trailing_bar{
    "Nothing stands after the last |, which is read as an ε-rule. It may be only layout.",
    "Il n'y a rien après le dernier |, ce qui est lu comme une ε-règle. Ce n'est peut-être que de la mise en page."};
inline constexpr Message doubled_bar{
    "'{0}' is read as two bars around an ε-rule, but it may mean {1}.",
    "« {0} » est lu comme deux barres autour d'une ε-règle, mais signifie peut-être {1}."};
inline constexpr Message doubled_bar_as_terminal{
    "'{0}' is read as a terminal, but it may separate alternatives.",
    "« {0} » est lu comme un terminal, mais sépare peut-être des alternatives."};
inline constexpr Message taken_as_bar{
    "'{0}' is read as the bar between alternatives, in no order. It may be a terminal.",
    "« {0} » est lu comme la barre entre des alternatives, sans ordre. C'est peut-être un terminal."};
inline constexpr Message maybe_spaces_are_bars{
    "No variable has a choice of rules. These spaces may separate alternatives.",
    "Aucune variable n'a plusieurs règles. Ces espaces séparent peut-être des alternatives."};
inline constexpr Message spaces_taken_as_bars{
    "Spaces are read as separating alternatives, but they may only separate symbols.",
    "Les espaces sont lus comme séparant des alternatives, mais ne séparent peut-être que des symboles."};
inline constexpr Message line_as_alternative{
    "This line is read as another alternative, but it may continue the one above.",
    "Cette ligne est lue comme une autre alternative, mais prolonge peut-être celle du dessus."};
inline constexpr Message line_as_continuation{
    "This line is read as continuing the one above, but it may be another alternative.",
    "Cette ligne est lue comme prolongeant celle du dessus, mais c'est peut-être une autre alternative."};
inline constexpr Message no_arrows{
    "The file has no arrows. The first name of each line, here {0}, is read as the head of a rule.",
    "Le fichier n'a pas de flèches. Le premier nom de chaque ligne, ici {0}, est lu comme le membre gauche d'une "
    "règle."};
inline constexpr Message ignored_text{
    "'{0}' is no rule, so it is left out, as is any text like it. It may be a rule that lacks its arrow.",
    "« {0} » n'est pas une règle : ce texte et ses semblables sont ignorés. C'est peut-être une règle sans sa flèche."};
inline constexpr Message text_without_rule{"This file has no rule, such as S → a | b.",
                                           "Ce fichier n'a aucune règle, comme S → a | b."};
inline constexpr Message commented_rules{
    "This file has no rule: a line that starts with {0} is a comment. These lines may be meant as rules.",
    "Ce fichier n'a aucune règle : une ligne qui commence par {0} est un commentaire. Ces lignes sont peut-être des "
    "règles."};
inline constexpr Message slashes_as_comment{
    "'{0}' is read as the start of a comment, but it may be a terminal.",
    "« {0} » est lu comme le début d'un commentaire, mais c'est peut-être un terminal."};
inline constexpr Message hash_as_comment{
    "'{0}' is read as the start of a comment, but it may be the empty word.",
    "« {0} » est lu comme le début d'un commentaire, mais c'est peut-être le mot vide."};
inline constexpr Message taken_as_epsilon{"'{0}' is read as the empty word ε, but it may be a terminal.",
                                          "« {0} » est lu comme le mot vide ε, mais c'est peut-être un terminal."};
inline constexpr Message undefined_or_epsilon{
    "{0} is read as a variable without rules, but it may mean the empty word ε.",
    "{0} est lu comme une variable sans règle, mais désigne peut-être le mot vide ε."};
inline constexpr Message letters_or_epsilon{"'{0}' is read letter by letter, but it may mean the empty word ε.",
                                            "« {0} » est lu lettre par lettre, mais désigne peut-être le mot vide ε."};
inline constexpr Message epsilon_in_company{"Beside other symbols, '{0}' adds nothing and is dropped. It may be meant "
                                            "as an alternative by itself, or as a terminal.",
                                            "À côté d'autres symboles, « {0} » n'ajoute rien et disparaît. C'est "
                                            "peut-être une alternative à part, ou un terminal."};
inline constexpr Message epsilon_in_terminal{
    "'{0}' is read as one terminal, but its ε may be the empty word.",
    "« {0} » est lu comme un seul terminal, mais son ε est peut-être le mot vide."};
inline constexpr Message sign_in_terminal{
    "'{0}' is read as one terminal, but it may be the symbols '{1}'.",
    "« {0} » est lu comme un seul terminal, mais ce sont peut-être les symboles « {1} »."};
inline constexpr Message maybe_usual_start{
    "{0} is taken as the start because it comes first, but {1} may be the start.",
    "{0} est pris pour axiome parce qu'il vient en premier, mais l'axiome est peut-être {1}."};
inline constexpr Message taken_as_tokens{
    "Read as terminals, since they look like tokens or words: {0}. They may be variables whose rules are missing.",
    "Lus comme des terminaux, car ils ont l'air de lexèmes ou de mots : {0}. Ce sont peut-être des variables dont les "
    "règles manquent."};
inline constexpr Message maybe_letters{
    "'{0}' is read as one terminal, but the words of this file have so few letters that each letter may be one.",
    "« {0} » est lu comme un seul terminal, mais les mots de ce fichier ont si peu de lettres que chacune en est "
    "peut-être un."};
inline constexpr Message maybe_one_sign{"'{0}' is read as two terminals, but it may be one.",
                                        "« {0} » est lu comme deux terminaux, mais n'en est peut-être qu'un."};
inline constexpr Message maybe_weight{
    "'{0}' is read as terminals, but a number that ends every alternative may be its weight.",
    "« {0} » est lu comme des terminaux, mais un nombre qui termine chaque alternative est peut-être son poids."};
inline constexpr Message sign_as_operator{
    "'{0}' is read as an operator of EBNF, but this file has bare terminals too, and it may be one.",
    "« {0} » est lu comme un opérateur de l'EBNF, mais ce fichier a aussi des terminaux sans guillemets, et c'en est "
    "peut-être un."};
inline constexpr Message sign_as_terminal{"'{0}' is read as a terminal, though this file quotes its other signs. It "
                                          "may be an operator that is not known here.",
                                          "« {0} » est lu comme un terminal, bien que ce fichier mette ses autres "
                                          "signes entre guillemets. C'est peut-être un opérateur inconnu ici."};
inline constexpr Message opaque_pattern{
    "{0} is read as one terminal of that name, since its characters cannot be listed.",
    "{0} est lu comme un seul terminal de ce nom, car ses caractères ne peuvent pas être énumérés."};

inline constexpr Message fix_add_spaces{"Separate the symbols with spaces", "Séparer les symboles par des espaces"};
inline constexpr Message fix_make_comment{"Start the comment with //", "Commencer le commentaire par //"};
inline constexpr Message fix_remove_punctuation{"Remove the final punctuation", "Supprimer la ponctuation finale"};
inline constexpr Message fix_add_terminator{"End every rule with ';'", "Terminer chaque règle par « ; »"};
inline constexpr Message fix_new_line{"Put each rule on its own line", "Mettre chaque règle sur sa propre ligne"};
inline constexpr Message fix_use_bars{"Replace {0} with |", "Remplacer {0} par |"};
inline constexpr Message fix_remove_bar{"Remove the first |", "Supprimer le premier |"};
inline constexpr Message fix_switch_reading{"Read it the other way: add {0}", "Adopter l'autre lecture : ajouter {0}"};
inline constexpr Message fix_keep_reading{"Keep this reading: add {0}", "Garder cette lecture : ajouter {0}"};
inline constexpr Message fix_remove_last_bar{"Remove the last |", "Supprimer le dernier |"};
inline constexpr Message fix_confirm{"Keep this reading", "Garder cette lecture"};
inline constexpr Message fix_write_epsilon{"Write the empty word", "Écrire le mot vide"};
inline constexpr Message fix_remove_sign{"Remove {0}", "Supprimer {0}"};
inline constexpr Message fix_remove_angles{"Remove the angle brackets", "Supprimer les chevrons"};
inline constexpr Message fix_add_angles{"Put {0} in angle brackets", "Mettre {0} entre chevrons"};
inline constexpr Message fix_write_out{"Write out each alternative", "Écrire chaque alternative"};
inline constexpr Message fix_remove_bars{"Remove the | from the class", "Retirer le | de la classe"};
inline constexpr Message fix_move_bar{"Write it first in the class", "Le placer en tête de la classe"};
inline constexpr Message fix_quote_angles{"Put the angle brackets in quotes", "Mettre les chevrons entre guillemets"};
inline constexpr Message fix_open_comment{"Remove the signs of the comment", "Retirer les signes du commentaire"};
inline constexpr Message fix_quote{"Put {0} in quotes", "Mettre {0} entre guillemets"};
inline constexpr Message fix_uncomment{"Remove the {0} before the rules", "Supprimer le {0} devant les règles"};
inline constexpr Message fix_bracket_weights{"Write the weights in square brackets", "Écrire les poids entre crochets"};
inline constexpr Message fix_join_lines{"Join the lines with \\", "Relier les lignes par \\"};
inline constexpr Message fix_start_with_bars{"Start the lines with |", "Commencer les lignes par |"};
inline constexpr Message fix_spaces_to_bars{"Replace the spaces with |", "Remplacer les espaces par |"};
inline constexpr Message fix_remove_spaces{"Remove the spaces", "Supprimer les espaces"};

} // namespace cfgls::msg
