#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message panel_unread_lines{
    "Some lines cannot be read. The panel will catch up once they are mended.",
    "Certaines lignes sont illisibles. Le panneau se mettra à jour dès qu'elles seront corrigées."};
inline constexpr Message panel_no_rule{"There is no rule yet.", "Il n'y a pas encore de règle."};
inline constexpr Message panel_context_free_only{"This is defined for context-free grammars only.",
                                                 "Cela n'est défini que pour les grammaires hors-contexte."};
inline constexpr Message panel_solution_too_long{
    "This solution is too long for the panel. It can still be copied.",
    "Ce corrigé est trop long pour le panneau. Il peut tout de même être copié."};
inline constexpr Message automata_section_title{"Automata", "Automates"};
inline constexpr Message solutions_section_title{"Worked solutions", "Corrigés"};

} // namespace cfgls::msg
