// Renames one symbol in a file without changing anything else in its grammar.
#pragma once

#include "grammar_core/notation/cfg/reader.hpp"

#include <variant>

namespace cfg {

enum class RenameRefusal : std::uint8_t {
    /// The file has lines that were not read, and the name may be on them.
    incomplete_file,
    invalid_name,
    name_in_use,
};

/// The new text. Where the new name would be split differently, it adds spaces, a directive, or quotes and brackets.
/// `typed` may itself have the quotes or brackets.
std::variant<std::string, RenameRefusal> rename_symbol(const Reading& reading, Symbol symbol, std::string_view typed);

} // namespace cfg
