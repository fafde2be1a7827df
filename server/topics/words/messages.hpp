#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message words_title{"The first words", "Les premiers mots"};
inline constexpr Message language_is_finite{"The language is finite.", "Le langage est fini."};
inline constexpr Message language_is_infinite{"The language is infinite.", "Le langage est infini."};
inline constexpr Message length_column{"Length", "Longueur"};
inline constexpr Message words_column{"Words", "Mots"};
inline constexpr Message forms_column{"Sentential forms", "Mots dérivés"};
inline constexpr Message none_so_short{"There is none of length {0} or less.",
                                       "Il n'y en a aucun de longueur au plus {0}."};
inline constexpr Message list_goes_up_to{"The list goes up to length {0}.", "La liste va jusqu'à la longueur {0}."};
inline constexpr Message list_is_cut{"The list stops after the first {0}.", "La liste s'arrête aux {0} premiers."};
inline constexpr Message list_is_random{"These are drawn at random, with the seed {0}.",
                                        "Ceux-ci sont tirés au hasard, avec la graine {0}."};
inline constexpr Message list_may_lack{
    "The search was bounded: a word is missing if all its derivations need a form longer than {0}.",
    "La recherche était bornée : un mot manque si toutes ses dérivations passent par un mot de longueur supérieure à "
    "{0}."};
inline constexpr Message too_many_words{
    "There are more than {0} words, which is the limit. Lower --max-length, or give --count.",
    "Il y a plus de {0} mots, ce qui est la limite. Réduisez --max-length, ou donnez --count."};

inline constexpr Message forms_title{"The first sentential forms: post*(S)", "Les premiers mots dérivés : post*(S)"};

inline constexpr Message panel_long_words{"Words of more than {0} terminals are not shown.",
                                          "Les mots de plus de {0} terminaux ne sont pas affichés."};

inline constexpr Message words_summary{"List the language by length, or draw words at random",
                                       "Énumérer le langage par longueur, ou y tirer des mots"};
inline constexpr Message words_details{"With neither --max-length nor --count, it lists the first 20.",
                                       "Sans --max-length ni --count, la liste s'arrête aux 20 premiers."};
inline constexpr Message max_length_help{"Words of at most N terminals", "Les mots d'au plus N terminaux"};
inline constexpr Message count_help{"At most N words", "Au plus N mots"};
inline constexpr Message random_help{"Draw them at random", "Les tirer au hasard"};
inline constexpr Message seed_help{"Draw them at random, with this seed (default: 1)",
                                   "Les tirer au hasard, avec cette graine (par défaut : 1)"};
inline constexpr Message forms_help{"The sentential forms instead: post*(S)",
                                    "Les mots dérivés, variables comprises : post*(S)"};
inline constexpr Message variables_only_help{"The forms without terminals: post*(S) ∩ V*",
                                             "Les mots dérivés sans terminaux : post*(S) ∩ V*"};
inline constexpr Message plain_help{"One to a line, and nothing else", "Un par ligne, et rien d'autre"};

inline constexpr Message words_section_title{"First words", "Premiers mots"};

} // namespace cfgls::msg
