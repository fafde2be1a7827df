#pragma once

#include "server/render/wording.hpp"

namespace cfgls::msg {

inline constexpr Message is_ll1{"The grammar is LL(1).", "La grammaire est LL(1)."};
inline constexpr Message is_not_ll1{"The grammar is not LL(1). Conflicts: {0}.",
                                    "La grammaire n'est pas LL(1). Conflits : {0}."};
inline constexpr Message conflict_on{"{0} on {1}", "{0} sur {1}"};

inline constexpr Message panel_more_rules{"and {0} more", "et {0} de plus"};
inline constexpr Message ll1_section_title{"LL(1) table", "Table LL(1)"};

} // namespace cfgls::msg
