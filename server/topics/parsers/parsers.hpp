#pragma once

#include "server/document/snapshot.hpp"

#include <array>

namespace cfgls {

enum class ParserLanguage : std::uint8_t { ocaml, python };

inline constexpr std::array<std::string_view, 2> parser_language_names = {"ocaml", "python"};

/// The program's text. Throws Refusal, which names the conflicts, unless the grammar is LL(1).
std::string generate_parser(const Snapshot& snapshot, ParserLanguage language, const Wording& say);

} // namespace cfgls
