// The two ways to say exactly where a symbol starts and ends: 'terminal' and <variable>.
#pragma once

#include <string>
#include <string_view>

namespace cfg {

bool is_opening_quote(char32_t c);

/// The size of the quoted text with which `text` starts, or 0 if the quote is never closed.
/// A backslash escapes a quote or a backslash, and is itself anywhere else.
std::size_t quoted_size(std::string_view text);
/// The name inside the quotes, in NFC.
std::string unquote(std::string_view quoted);
/// `mark` is ' or ", and gives way to the other one when that saves an escape.
std::string quote(std::string_view name, char mark = '\'');
/// Whether the notation would take this terminal for something else in any file: a bar, a comment, ε, two symbols.
bool needs_quotes(std::string_view name);

/// The size of the `<name>` or `⟨name⟩` with which `text` starts, or 0.
std::size_t bracketed_size(std::string_view text);
/// Every variable has such a name, so that any grammar that was read can be written.
bool can_be_bracketed(std::string_view name);
/// The name inside the brackets, normalised.
std::string unbracket(std::string_view bracketed);

} // namespace cfg
