#include "grammar_core/text/quoting.hpp"

#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

bool quote_closes(char32_t opening, char32_t c) {
    switch (opening) {
    case U'‘':
    case U'’': return c == U'’' || c == U'‘';
    case U'“':
    case U'”': return c == U'”' || c == U'“';
    default: return c == opening;
    }
}

bool is_escapable(char c) { return c == '\\' || c == '\'' || c == '"'; }

/// People write ''' and '\' for these two characters, though neither follows the rule.
bool is_lone_special(std::string_view text) {
    if (text.size() < 3 || !is_escapable(text[0]) || text[2] != text[0] || (text[1] != text[0] && text[1] != '\\')) {
        return false;
    }
    // Without a later quote, the third cannot be an escaped one.
    const bool ends_list = text.find_first_of(",;)]}", 3) == 3 && text.find(text[0], 3) == std::string_view::npos;
    return text.size() == 3 || text[3] == '|' || is_space(code_point_at(text, 3).value) || ends_list;
}

/// Drops the first and the last code point.
std::string_view inside_delimiters(std::string_view text) {
    const std::size_t width = code_point_at(text, 0).bytes;
    return text.substr(width, text.size() - 2 * width);
}

} // namespace

bool is_opening_quote(char32_t c) { return c == '\'' || c == '"' || c == U'‘' || c == U'’' || c == U'“' || c == U'”'; }

std::size_t quoted_size(std::string_view text) {
    if (is_lone_special(text)) {
        return 3;
    }
    const CodePoint opening = code_point_at(text, 0);
    for (std::size_t at = opening.bytes; at < text.size();) {
        const CodePoint c = code_point_at(text, at);
        at += c.bytes;
        if (quote_closes(opening.value, c.value)) {
            return at;
        }
        at += c.value == '\\' && at < text.size() && is_escapable(text[at]) ? 1U : 0U;
    }
    return 0;
}

std::string unquote(std::string_view quoted) {
    const std::string_view inside = inside_delimiters(quoted);
    std::string name;
    for (std::size_t at = 0; at < inside.size(); ++at) {
        at += inside[at] == '\\' && at + 1 < inside.size() && is_escapable(inside[at + 1]) ? 1U : 0U;
        name += inside[at];
    }
    return is_ascii(name) ? name : to_nfc(name);
}

std::string quote(std::string_view name, char mark) {
    const char other = mark == '\'' ? '"' : '\'';
    const bool prefers_other = name.find(mark) < name.find(other);
    const char used = prefers_other ? other : mark;
    std::string quoted(1, used);
    for (std::size_t at = 0; at < name.size(); ++at) {
        if (name[at] == used || (name[at] == '\\' && (at + 1 == name.size() || is_escapable(name[at + 1])))) {
            quoted += '\\';
        }
        quoted += name[at];
    }
    return quoted + used;
}

bool needs_quotes(std::string_view name) {
    const auto is_special = [](char32_t c) {
        return is_space(c) || is_opening_quote(c) || is_unreadable(c) || c == '|' || c == U'∣' || c == U'｜';
    };
    for (std::size_t at = 0; at < name.size(); at += code_point_at(name, at).bytes) {
        const char32_t c = code_point_at(name, at).value;
        if (!is_name_character(c) && is_special(c)) {
            return true;
        }
    }
    return name.empty() || is_epsilon_name(name) || name.find("//") != std::string_view::npos || name == ";" ||
           bracketed_size(name) > 0;
}

std::size_t bracketed_size(std::string_view text) {
    const CodePoint opening = code_point_at(text, 0);
    if (opening.value != '<' && opening.value != U'⟨') {
        return 0;
    }
    // In a LaTeX line a variable may be named \Gamma.
    const std::size_t initial = opening.bytes + (text.substr(opening.bytes).starts_with('\\') ? 1 : 0);
    if (!is_name_character(code_point_at(text, initial).value)) {
        return 0;
    }
    char32_t previous = 0;
    for (std::size_t at = opening.bytes; at < text.size();) {
        const CodePoint c = code_point_at(text, at);
        at += c.bytes;
        if (c.value == (opening.value == '<' ? U'>' : U'⟩')) {
            // In "a<b -> c" and "x<y > z" the two signs are not a pair.
            return is_space(previous) || previous == '-' || previous == '=' ? 0 : at;
        }
        if (c.value == opening.value || c.value == '|' || is_unreadable(c.value)) {
            break;
        }
        previous = c.value;
    }
    return 0;
}

bool can_be_bracketed(std::string_view name) {
    return bracketed_size("<" + std::string(name) + ">") == name.size() + 2;
}

std::string unbracket(std::string_view bracketed) { return Spelling(inside_delimiters(bracketed)).text(); }

} // namespace cfg
