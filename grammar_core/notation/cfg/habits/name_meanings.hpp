// What a name says of its symbol, in the languages of most courses.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace cfg {

enum class NameMeaning : std::uint8_t {
    unknown,
    /// `ID`, `<integer>`. Keywords count only in capitals: `If` and `<while>` are as often the names of statements.
    token,
    /// `expr`, `<return statement>`, `ParamList`: no lexer gives such a thing.
    phrase,
};

NameMeaning meaning_of(std::string_view name);

/// What the names of one family share: `modifier` for `AccessModifiers`, and `nt` for `NT12`.
std::string family_of(std::string_view name);

} // namespace cfg
