// What is said about a claim that fails, or cannot be decided.
#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message claim_out_of_time{"This claim was not decided in the time allowed.",
                                           "Cette affirmation n'a pas été tranchée dans le temps imparti."};
inline constexpr Message claim_out_of_room{
    "This claim was not decided within the limits on memory and size.",
    "Cette affirmation n'a pas été tranchée dans les limites de mémoire et de taille."};
inline constexpr Message claim_needs_context_free{
    "This claim is checked only for context-free grammars.",
    "Cette affirmation n'est vérifiée que pour des grammaires hors-contexte."};
inline constexpr Message this_grammar{"this grammar", "cette grammaire"};
inline constexpr Message other_needs_folder{
    "{0} cannot be found until this document is saved in a folder.",
    "{0} est introuvable tant que ce document n'est pas enregistré dans un dossier."};
inline constexpr Message other_has_error{
    "{0}: line {1} of that file cannot be read as part of a grammar.",
    "{0} : la ligne {1} de ce fichier ne se lit pas comme une partie d'une grammaire."};
inline constexpr Message other_has_no_grammar{"{0}: that file holds no grammar.",
                                              "{0} : ce fichier ne contient pas de grammaire."};
inline constexpr Message other_word_is_hidden{
    "The languages differ: {0} generates a word that this grammar does not. "
    "It is not shown, because that is not a .cfg, .bnf or .ebnf file.",
    "Les langages diffèrent : {0} engendre un mot que cette grammaire "
    "n'engendre pas. Il n'est pas montré, car ce n'est pas un fichier .cfg, .bnf ou .ebnf."};
inline constexpr Message unknown_property{"Unknown property '{0}'.", "Propriété « {0} » inconnue."};
inline constexpr Message known_properties{"The properties are {0}. Each can follow not-.",
                                          "Les propriétés sont {0}. Chacune peut suivre not-."};
inline constexpr Message property_fails{"The grammar is not {0}.", "La grammaire n'est pas {0}."};
inline constexpr Message property_holds{"The grammar is {0}.", "La grammaire est {0}."};
inline constexpr Message in_chomsky_form{"in Chomsky normal form", "sous forme normale de Chomsky"};
inline constexpr Message in_greibach_form{"in Greibach normal form", "sous forme normale de Greibach"};
inline constexpr Message in_greibach2_form{"in Greibach's 2-standard form", "sous forme 2-standard de Greibach"};
inline constexpr Message reduced_form{"reduced", "réduite"};
inline constexpr Message without_epsilon{"free of ε-rules", "sans ε-règle"};
inline constexpr Message without_unit{"free of unit rules", "sans règle unitaire"};
inline constexpr Message left_recursive_form{"left-recursive", "récursive à gauche"};
inline constexpr Message left_factored_form{"left-factored", "factorisée à gauche"};
inline constexpr Message regular_form{"regular", "régulière"};
inline constexpr Message because_of_rule{"The rule {0} does not have that form.", "La règle {0} n'a pas cette forme."};
inline constexpr Message because_of_start{"The start variable occurs in the rule {0}.",
                                          "L'axiome figure dans la règle {0}."};
inline constexpr Message because_of_useless{"The variable {0} is not useful.", "La variable {0} n'est pas utile."};
inline constexpr Message because_of_prefix{"Two alternatives of {0} start with the same symbol.",
                                           "Deux alternatives de {0} commencent par le même symbole."};
inline constexpr Message because_of_cell{"On {0}, both {1} and {2} apply.",
                                         "Sur {0}, {1} et {2} s'appliquent toutes deux."};
inline constexpr Message because_of_word{"It has the word {0}.", "Il contient le mot {0}."};
inline constexpr Message see_lr_conflicts{"cfgls analyze --lr {0} shows the conflicts.",
                                          "cfgls analyze --lr {0} montre les conflits."};

} // namespace cfgls::msg
