// Semantic colouring, which shows how the text was split into symbols.
#pragma once

#include "grammar_core/notation/cfg/symbols/reading.hpp"

#include <array>

namespace cfgls {

enum class Colour : std::uint8_t { variable, terminal, keyword, sign, comment };
/// Standard token types, which every theme colours.
inline constexpr std::array<std::string_view, 5> colour_names = {"class", "string", "keyword", "operator", "comment"};

struct ColouredText {
    /// Within one line, and not empty.
    cfg::Range range;
    Colour colour = Colour::terminal;
    bool is_head = false;
    /// It touches a symbol of its own colour that is not marked so.
    bool alternates = false;
};

/// In the order of the text, without overlap.
std::vector<ColouredText> colours(const cfg::Reading& reading);

} // namespace cfgls
