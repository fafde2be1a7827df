#include "grammar_core/notation/tree/syntax_tree.hpp"

#include "grammar_core/text/latex_signs.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

namespace cfg {

std::string whole_name(TokenKind kind, std::string_view text) {
    if (kind == TokenKind::quoted) {
        return unquote(text);
    }
    if (kind == TokenKind::bracketed) {
        return unbracket(text);
    }
    if (kind == TokenKind::name) {
        return to_nfc(squeeze_spaces(text.starts_with('<') ? trim(text.substr(1, text.size() - 2)) : text));
    }
    if (std::string sign = kind == TokenKind::macro ? latex_sign(text) : ""; !sign.empty()) {
        return sign;
    }
    if (kind == TokenKind::macro && text.size() == 2 && !is_letter(static_cast<unsigned char>(text[1]))) {
        text.remove_prefix(1);
    } else if (kind == TokenKind::macro && text.ends_with('}') &&
               (text.starts_with("\\text") || text.starts_with("\\math"))) {
        const std::size_t open = text.find('{');
        const std::string_view inside = trim(text.substr(open + 1, text.size() - open - 2));
        text = inside.empty() ? text : inside;
    }
    return is_ascii(text) && text.find('{') == std::string_view::npos ? std::string(text) : Spelling(text).text();
}

} // namespace cfg
