// The signs that some files have for the arrow.
#pragma once

#include <cstdint>
#include <string_view>

namespace cfg {

enum class Strength : std::uint8_t {
    /// An arrow that another encoding or a symbol font has damaged. It counts in any file.
    damaged,
    /// One line is enough to show it.
    clear,
    /// It takes several lines whose heads are used.
    weak,
};

struct OtherArrow {
    std::string_view sign;
    Strength strength;
};

/// The one with which the text starts, unless a plain arrow there is as long. Otherwise null.
const OtherArrow* other_arrow_at(std::string_view text);

} // namespace cfg
