// Which encoding a file is in. Unicode's show themselves. The older ones are guessed from how natural the text looks
// in each. General detectors need more text than a grammar has, and do not know that → and ε are to be expected.
#pragma once

#include "grammar_core/text/encoding.hpp"

namespace cfgls {

struct TextFile : cfg::DecodedText {
    /// The name for iconv, if `encoding` does not tell it.
    std::string charset{};
    /// If the guess is doubtful: the names of the encoding taken and of the next best.
    std::string guessed{};
    std::string rival{};
};

TextFile decode_guessing(const std::string& bytes);

/// Nothing if the encoding lacks one of the characters.
std::optional<std::string> encode_as(std::string_view text, const TextFile& original);

} // namespace cfgls
