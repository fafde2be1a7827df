#pragma once

#include "grammar_core/notation/cfg/symbols/reading.hpp"

namespace cfg {

/// Replaces the dots of `Ia | Ib | … | Iz`, or of `A | a | … | Z | z`, by what they leave out. No edit if the
/// alternatives around them show no such series.
std::vector<Edit> written_out(const Reading& reading, const WrittenAlternative& dots);

} // namespace cfg
