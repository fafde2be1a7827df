#include "grammar_core/notation/tree/line.hpp"

#include "grammar_core/model/index_table.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>
#include <array>

namespace cfg {
namespace {

using namespace std::string_view_literals;

// The dashes are what word processors make of "->" and "-->".
constexpr std::array plain_arrows = {"--->"sv, "-->"sv, "->"sv, "→"sv,  "⟶"sv, "::="sv, ":="sv,
                                     ":"sv,    "–>"sv,  "—>"sv, "−>"sv, "⭢"sv, "➔"sv,   "➝"sv};
constexpr std::array latex_arrows = {R"(\to)"sv, R"(\rightarrow)"sv, R"(\longrightarrow)"sv};
constexpr std::array latex_bars = {R"(\mid)"sv, R"(\vert)"sv};
constexpr std::array latex_spaces = {R"(\\)"sv, R"(\ )"sv, R"(\,)"sv, R"(\;)"sv,    R"(\:)"sv,
                                     R"(\!)"sv, R"(\[)"sv, R"(\])"sv, R"(\quad)"sv, R"(\qquad)"sv};

template <typename List> bool is_among(std::string_view text, const List& list) {
    return std::find(list.begin(), list.end(), text) != list.end();
}

/// `\name`, or a backslash and one character.
std::string_view macro_at(std::string_view text) {
    if (!text.starts_with('\\')) {
        return {};
    }
    std::size_t end = 1;
    while (end < text.size() && is_ascii(text.substr(end, 1)) && is_letter(code_point_at(text, end).value)) {
        ++end;
    }
    return text.substr(0, end > 1 ? end : 1 + code_point_at(text, 1).bytes);
}

/// A line is LaTeX if its first arrow is, if it continues a rule in LaTeX's way, or if it only opens or closes maths.
bool looks_like_latex(std::string_view text) {
    if (text.find_first_of("\\$&") == std::string_view::npos) {
        return false;
    }
    const std::string_view line = trim(text);
    const std::string_view content = line.substr(std::min(line.find_first_not_of("&$ \t"), line.size()));
    if (line == "$$" || line == "\\[" || line == "\\]" || content.starts_with("\\begin{") ||
        content.starts_with("\\end{") || is_among(macro_at(content), latex_bars) ||
        (line.starts_with('&') && content.starts_with('|'))) {
        return true;
    }
    // A head in brackets may hold a colon.
    for (std::size_t at = bracketed_size(line); at < line.size() && !line.starts_with('|') && !line.starts_with('%');
         ++at) {
        if (arrow_size(line.substr(at)) > 0) {
            return line[at] == '\\';
        }
    }
    return false;
}

class LineLexer {
public:
    LineLexer(Line& line, const Signs& signs) : line_(line), text_(line.text), signs_(signs) {}

    void run() {
        line_.is_latex = looks_like_latex(text_);
        for (const Mark& mark : line_.marks) {
            if (!lex_up_to(mark.begin)) {
                break;
            }
            follow(mark);
        }
        if (!is_in_comment_) {
            lex_up_to(line_.text.size());
        }
        line_.comment = static_cast<std::uint32_t>(at_);
        separate_terminator();
        const auto arrow = std::find_if(line_.tokens.begin(), line_.tokens.end(),
                                        [](const Token& token) { return token.kind == TokenKind::arrow; });
        line_.arrow = static_cast<std::uint32_t>(arrow - line_.tokens.begin());
        for (Token& token : line_.tokens) {
            token.hash = hash_text(line_.text_of(token));
        }
    }

private:
    std::string_view rest() const { return text_.substr(at_); }

    /// Returns false at a comment. No token crosses the end.
    bool lex_up_to(std::size_t end) {
        text_ = std::string_view(line_.text).substr(0, end);
        while (at_ < end && !is_in_comment_) {
            is_in_comment_ = at_comment();
            if (!is_in_comment_) {
                next();
            }
        }
        return !is_in_comment_;
    }

    void follow(const Mark& mark) {
        constexpr std::array kinds = {TokenKind::arrow,   TokenKind::bar,       TokenKind::literal,  TokenKind::name,
                                      TokenKind::pattern, TokenKind::operation, TokenKind::separator};
        if (mark.gives_token()) {
            add(kinds.at(static_cast<std::size_t>(mark.kind) - static_cast<std::size_t>(MarkKind::arrow)),
                mark.end - mark.begin);
        } else {
            skip(mark.end - mark.begin);
        }
        expects_arrow_ = mark.kind == MarkKind::separator || (expects_arrow_ && mark.kind != MarkKind::continuation);
    }

    bool at_sign(const std::string& sign) const {
        return !sign.empty() && text_[at_] == sign[0] && rest().starts_with(sign);
    }

    bool at_comment() const {
        return rest().starts_with("//") || at_sign(signs_.comment) || (text_[at_] == '#' && line_.tokens.empty()) ||
               (text_[at_] == '%' && line_.is_latex);
    }

    void next() {
        const CodePoint c = code_point_at(text_, at_);
        if (is_ascii_name_character(c.value)) {
            extend_text(c);
            finish_ascii_name();
            return;
        }
        if (is_space(c.value)) {
            skip(c.bytes);
        } else if (const std::size_t arrow = expects_arrow_ ? arrow_size(rest()) : 0; arrow > 0) {
            add(TokenKind::arrow, arrow);
        } else if (line_.is_latex && (c.value == '\\' || c.value == '&' || c.value == '$' || c.value == '~')) {
            lex_latex();
        } else if (c.value == '|' || c.value == U'∣' || c.value == U'｜') {
            add(TokenKind::bar, c.bytes);
        } else if (const std::size_t name = c.value == '%' && line_.tokens.empty() ? directive_size() : 0; name > 0) {
            add(TokenKind::directive, name);
        } else if (const std::size_t bracketed = bracketed_size(rest()); bracketed > 0) {
            add(TokenKind::bracketed, bracketed);
        } else if (is_opening_quote(c.value) && (!is_prime(c.value) || !after_name_ || run_is_quoted_)) {
            lex_quoted();
        } else if (is_unreadable(c.value)) {
            add(TokenKind::unreadable, c.bytes);
        } else {
            extend_text(c);
        }
    }

    void skip(std::size_t bytes) {
        at_ += bytes;
        in_text_ = after_name_ = run_is_quoted_ = false;
    }

    void add(TokenKind kind, std::size_t bytes) {
        line_.tokens.push_back({kind, static_cast<std::uint32_t>(at_), static_cast<std::uint32_t>(at_ + bytes), 0});
        expects_arrow_ =
            expects_arrow_ && kind != TokenKind::arrow && kind != TokenKind::bar && kind != TokenKind::directive;
        skip(bytes);
    }

    void extend_text(CodePoint c) {
        if (!in_text_) {
            line_.tokens.push_back({TokenKind::text, static_cast<std::uint32_t>(at_), 0, 0});
        }
        at_ += c.bytes;
        line_.tokens.back().end = static_cast<std::uint32_t>(at_);
        in_text_ = true;
        after_name_ = is_name_character(c.value) || (after_name_ && (is_prime(c.value) || c.value == '}'));
        seen_hash_ = seen_hash_ || c.value == '#';
        line_.bare_signs.set(std::min<std::size_t>(c.value, line_.bare_signs.size() - 1));
    }

    /// Most of a large file, where no comment or other token can start.
    void finish_ascii_name() {
        for (; at_ < text_.size() && is_ascii_name_character(static_cast<unsigned char>(text_[at_])); ++at_) {
            line_.bare_signs[static_cast<unsigned char>(text_[at_])] = true;
        }
        line_.tokens.back().end = static_cast<std::uint32_t>(at_);
    }

    void lex_quoted() {
        const std::size_t size = quoted_size(rest());
        if (size == 0) {
            add(TokenKind::unclosed, trim(rest()).size());
            return;
        }
        if (!line_.quotes_by_choice && !seen_hash_ && !line_.starts_with(TokenKind::directive)) {
            line_.quotes_by_choice = !needs_quotes(unquote(rest().substr(0, size)));
        }
        // In 'a'S'b' the third quote opens a terminal; it is not the prime of S.
        add(TokenKind::quoted, size);
        run_is_quoted_ = true;
    }

    /// NLTK allows a space after the percent sign. `%empty` is a body, not a directive.
    std::size_t directive_size() const {
        std::size_t end = rest().starts_with("% start") ? 2 : 1;
        while (is_name_character(code_point_at(rest(), end).value)) {
            end += code_point_at(rest(), end).bytes;
        }
        return end > 1 && rest().substr(0, end) != "%empty" ? end : 0;
    }

    void lex_latex() {
        const std::string_view macro = macro_at(rest());
        if (macro.empty() || is_among(macro, latex_spaces)) {
            skip(std::max<std::size_t>(macro.size(), 1));
        } else if (is_among(macro, latex_bars)) {
            add(TokenKind::bar, macro.size());
        } else if (macro == "\\begin" || macro == "\\end") {
            skip(rest().size());
        } else {
            const bool has_argument = macro.size() > 2 && rest().substr(macro.size()).starts_with('{');
            const std::size_t close = has_argument ? rest().find('}') : std::string_view::npos;
            add(TokenKind::macro, close == std::string_view::npos ? macro.size() : close + 1);
        }
    }

    void separate_terminator() {
        if (!line_.ends_with(TokenKind::text) || !line_.text_of(line_.tokens.back()).ends_with(signs_.terminator) ||
            line_.starts_with(TokenKind::directive)) {
            return;
        }
        const std::uint32_t end = line_.tokens.back().end;
        const std::uint32_t begin = end - static_cast<std::uint32_t>(signs_.terminator.size());
        line_.tokens.back().end = begin;
        if (line_.tokens.back().begin == begin) {
            line_.tokens.pop_back();
        }
        line_.tokens.push_back({TokenKind::semicolon, begin, end, 0});
    }

    Line& line_;
    std::string_view text_;
    const Signs& signs_;
    std::size_t at_ = 0;
    bool expects_arrow_ = true;
    bool in_text_ = false;
    bool after_name_ = false;
    bool run_is_quoted_ = false;
    bool seen_hash_ = false;
    bool is_in_comment_ = false;
};

} // namespace

bool Line::has_no_bare_sign() const {
    static const std::bitset<128> signs =
        ~bits_of_signs("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz");
    return (bare_signs & signs).none();
}

std::size_t arrow_size(std::string_view text) {
    for (const std::string_view arrow : plain_arrows) {
        if (text.starts_with(arrow)) {
            return arrow.size();
        }
    }
    return is_among(macro_at(text), latex_arrows) ? macro_at(text).size() : 0;
}

Line tokenize_line(std::string text, std::string_view ending, const Signs& signs, std::vector<Mark> marks) {
    Line line;
    line.marks = std::move(marks);
    line.text = std::move(text);
    line.ending = ending;
    LineLexer(line, signs).run();
    return line;
}

} // namespace cfg
