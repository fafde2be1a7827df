// Texts that stand for several terminals: `[a-z_]`, `'0'..'9'`, `1 | ... | 12`, `#x20`.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cfg {

inline constexpr std::size_t max_pattern_members = 10'000;

struct Pattern {
    enum class Kind : std::uint8_t {
        set,
        /// Its members cannot be listed, as in `[^a]` or `? any letter ?`.
        opaque,
        /// A range in it runs backwards.
        empty,
        too_large,
    };
    Kind kind = Kind::opaque;
    /// The names of the terminals of a set.
    std::vector<std::string> members{};
};

Pattern read_pattern(std::string_view text);

/// The size of the `[…]` with which the text starts, if it has no bare space. Otherwise 0.
std::size_t class_size(std::string_view text);

/// Whether a `[…]` has a range, a negation or an escape, and so is no option of EBNF and no pair of terminals.
bool is_evident_class(std::string_view text);

/// Whether both are digits, small letters or capitals.
bool are_of_one_kind(char32_t a, char32_t b);

/// The size of the dots with which the text starts: `..`, `...`, `…`, `\dots`. Otherwise 0.
std::size_t dots_size(std::string_view text);

} // namespace cfg
