#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message document_changed{"The file has changed since this action was offered.",
                                          "Le fichier a changé depuis que cette action a été proposée."};

inline constexpr Message needs_whole_grammar{"This needs a context-free grammar without syntax errors.",
                                             "Il faut pour cela une grammaire hors-contexte sans erreur de syntaxe."};
inline constexpr Message checking_grammar{"Checking the grammar", "Vérification de la grammaire"};
inline constexpr Message bad_setting{"cfgls: the setting {0} has a value that it cannot take, and is ignored.",
                                     "cfgls : le réglage {0} a une valeur qu'il n'admet pas ; il est ignoré."};

} // namespace cfgls::msg
