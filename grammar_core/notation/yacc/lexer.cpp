#include "grammar_core/notation/yacc/lexer.hpp"

#include "grammar_core/text/unicode.hpp"

#include <charconv>

namespace cfg {
namespace {

class YaccLexer {
public:
    explicit YaccLexer(std::string_view text) : text_(text) {}

    std::vector<YaccToken> run() {
        std::vector<YaccToken> tokens;
        bool in_rules = false;
        for (skip_blanks(); at_ < text_.size(); skip_blanks()) {
            const YaccToken token = next();
            if (token.kind == Kind::separator && in_rules) {
                break;
            }
            in_rules = in_rules || token.kind == Kind::separator;
            tokens.push_back(token);
        }
        tokens.push_back({Kind::end, {}, position()});
        return tokens;
    }

private:
    using Kind = YaccToken::Kind;

    char32_t peek(std::size_t ahead = 0) const { return code_point_at(text_, at_ + ahead).value; }
    bool sees(std::string_view text) const { return text_.substr(at_).starts_with(text); }
    bool at_line_end() const { return at_ == text_.size() || peek() == '\n' || peek() == '\r'; }
    Position position() const { return {line_, static_cast<std::uint32_t>(at_ - line_start_)}; }

    void advance() {
        const bool ends_line = peek() == '\n' || peek() == '\r';
        at_ += sees("\r\n") ? 2 : code_point_at(text_, at_).bytes;
        if (ends_line) {
            ++line_;
            line_start_ = at_;
        }
    }

    bool take(std::string_view text) {
        const bool found = sees(text);
        at_ += found ? text.size() : 0;
        return found;
    }

    void skip_line() {
        while (!at_line_end()) {
            advance();
        }
    }

    void skip_name() {
        while (is_name_character(peek()) || peek() == '.' || peek() == '-') {
            advance();
        }
    }

    /// Moves past `close`. `inside` moves past one thing that is not `close`.
    template <typename Inside> bool skip_between(std::string_view open, std::string_view close, const Inside& inside) {
        const Position start = position();
        if (!take(open)) {
            return false;
        }
        while (!take(close)) {
            if (at_ == text_.size()) {
                throw YaccError(YaccFault::unclosed, start, std::string(open));
            }
            inside();
        }
        return true;
    }

    bool skip_comment() {
        if (take("//")) {
            skip_line();
            return true;
        }
        return skip_between("/*", "*/", [&] { advance(); });
    }

    /// Bison takes a stray comma for a space, and obeys `#line`.
    void skip_blanks() {
        while (at_ < text_.size()) {
            if (is_space(peek()) || peek() == ',') {
                advance();
            } else if (at_ == line_start_ && take("#line")) {
                skip_line();
            } else if (!skip_comment()) {
                return;
            }
        }
    }

    void skip_quoted() {
        const Position start = position();
        const std::string_view mark = text_.substr(at_++, 1);
        while (!take(mark)) {
            if (at_line_end()) {
                throw YaccError(YaccFault::unclosed, start, std::string(mark));
            }
            take("\\");
            advance();
        }
    }

    /// One piece of C, C++, D or Java. A brace in a comment or between quotes is not a brace.
    void skip_piece_of_code() {
        if (peek() == '"' || peek() == '\'') {
            skip_quoted();
        } else if (is_name_character(peek())) {
            // The apostrophe of 1'000 opens nothing, but that of u8'a' does.
            const bool is_number = is_digit(peek());
            while (is_name_character(peek()) || (is_number && peek() == '\'' && is_name_character(peek(1)))) {
                advance();
            }
        } else if (!skip_comment()) {
            advance();
        }
    }

    template <typename Inside> void skip_nested(std::string_view open, std::string_view close, const Inside& inside) {
        const Position start = position();
        std::size_t depth = 0;
        do {
            if (at_ == text_.size()) {
                throw YaccError(YaccFault::unclosed, start, std::string(open));
            }
            if (take(open)) {
                ++depth;
            } else if (take(close)) {
                --depth;
            } else {
                inside();
            }
        } while (depth > 0);
    }

    void skip_code() {
        skip_nested("{", "}", [&] { skip_piece_of_code(); });
    }

    void skip_piece_of_type() {
        if (!take("->")) {
            advance();
        }
    }

    YaccToken next() {
        if (sees("_(\"")) {
            take("_(");
            const YaccToken alias = plain_token();
            if (!take(")")) {
                throw YaccError(YaccFault::unclosed, alias.position, "_(");
            }
            return alias;
        }
        return plain_token();
    }

    YaccToken plain_token() {
        const Position start = position();
        const std::size_t first = at_;
        const Kind kind = peek() == '%' ? skip_percent_token() : skip_other_token();
        return {kind, text_.substr(first, at_ - first), start};
    }

    Kind skip_percent_token() {
        if (take("%%")) {
            return Kind::separator;
        }
        if (skip_between("%{", "%}", [&] { skip_piece_of_code(); })) {
            return Kind::prologue;
        }
        if (take("%?")) {
            skip_blanks();
            if (peek() != '{') {
                throw YaccError(YaccFault::missing_argument, position(), "%?");
            }
            skip_code();
            return Kind::predicate;
        }
        if (!is_letter(peek(1))) {
            throw YaccError(YaccFault::unexpected, position(), "%");
        }
        advance();
        skip_name();
        return Kind::directive;
    }

    Kind skip_other_token() {
        const char32_t first = peek();
        switch (first) {
        case '\'': skip_quoted(); return Kind::character;
        case '"': skip_quoted(); return Kind::string;
        case '{': skip_code(); return Kind::code;
        case '[': skip_between("[", "]", [&] { advance(); }); return Kind::reference;
        case '<': skip_nested("<", ">", [&] { skip_piece_of_type(); }); return Kind::tag;
        case ':': advance(); return Kind::colon;
        case '|': advance(); return Kind::bar;
        case ';': advance(); return Kind::semicolon;
        case '=': advance(); return Kind::equals;
        default: break;
        }
        if (!is_name_character(first) && first != '.') {
            const std::string_view sign = text_.substr(at_, code_point_at(text_, at_).bytes);
            throw YaccError(YaccFault::unexpected, position(), std::string(sign));
        }
        skip_name();
        return is_digit(first) ? Kind::number : Kind::name;
    }

    std::string_view text_;
    std::size_t at_ = 0;
    std::uint32_t line_ = 0;
    std::size_t line_start_ = 0;
};

constexpr std::string_view escape_letters = "abfnrtv";
constexpr std::string_view escaped_controls = "\a\b\f\n\r\t\v";

/// Removes C's escape from the start of the text, which follows a backslash. `none` if there is no such escape.
std::uint32_t take_escape(std::string_view& text) {
    const char letter = text.front();
    const bool is_octal = letter >= '0' && letter <= '7';
    if (!is_octal) {
        text.remove_prefix(1);
    }
    if (const std::size_t at = escape_letters.find(letter); at != std::string_view::npos) {
        return static_cast<std::uint32_t>(escaped_controls[at]);
    }
    std::string_view digits;
    switch (letter) {
    case '\\':
    case '\'':
    case '"':
    case '?': return static_cast<std::uint32_t>(letter);
    case 'x': digits = text; break;
    case 'u': digits = text.substr(0, 4); break;
    case 'U': digits = text.substr(0, 8); break;
    default: digits = text.substr(0, is_octal ? 3 : 0);
    }
    std::uint32_t value = none;
    const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), value, is_octal ? 8 : 16).ptr;
    text.remove_prefix(static_cast<std::size_t>(end - digits.data()));
    return value <= 0x10FFFF && (value < 0xD800 || value > 0xDFFF) ? value : none;
}

void append_visibly(std::string& name, char32_t c) {
    constexpr std::string_view hexadecimal = "0123456789abcdef";
    const std::size_t control = c < 0x20 ? escaped_controls.find(static_cast<char>(c)) : std::string_view::npos;
    if (control != std::string_view::npos) {
        name += {'\\', escape_letters[control]};
    } else if (c < 0xA0 && is_unreadable(c)) {
        name += {'\\', 'x', hexadecimal[c / 16], hexadecimal[c % 16]};
    } else {
        append_utf8(name, c);
    }
}

} // namespace

std::vector<YaccToken> lex_yacc(std::string_view text) { return YaccLexer(text).run(); }

std::string yacc_literal_name(const YaccToken& literal) {
    std::string_view rest = literal.text.substr(1, literal.text.size() - 2);
    std::string name;
    std::size_t characters = 0;
    for (; !rest.empty(); ++characters) {
        const CodePoint first = code_point_at(rest, 0);
        rest.remove_prefix(first.bytes);
        const char32_t c = first.value == '\\' && !rest.empty() ? take_escape(rest) : first.value;
        if (c == none || c == replacement_character) {
            throw YaccError(YaccFault::bad_character, literal.position, std::string(literal.text));
        }
        append_visibly(name, c);
    }
    if (literal.kind == YaccToken::Kind::character && characters != 1) {
        throw YaccError(YaccFault::bad_character, literal.position, std::string(literal.text));
    }
    return to_nfc(name);
}

} // namespace cfg
