// What a name says of its symbol, in the languages of most courses.
#pragma once

#include <string>
#include <string_view>

namespace cfg {

/// `ID`, `<integer>`. Keywords count only in capitals: `If` and `<while>` are as often the names of statements.
bool is_name_of_token(std::string_view name);

/// `expr`, `<return statement>`, `ParamList`: no lexer gives such a thing.
bool is_name_of_phrase(std::string_view name);

/// What the names of one family share: `modifier` for `AccessModifiers`, and `nt` for `NT12`.
std::string family_of(std::string_view name);

} // namespace cfg
