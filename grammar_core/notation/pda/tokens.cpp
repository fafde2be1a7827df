#include "grammar_core/notation/pda/tokens.hpp"

#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>
#include <array>

namespace cfg {
namespace {

struct PushdownMacro {
    std::string_view name;
    /// Empty for one that only lays out the page.
    std::string_view meaning;
};

constexpr auto pushdown_macros = std::to_array<PushdownMacro>({
    {"delta", "δ"}, {"Delta", "Δ"}, {"epsilon", "ε"},  {"varepsilon", "ε"}, {"lambda", "ε"}, {"Sigma", "Σ"},
    {"Gamma", "Γ"}, {"bot", "⊥"},   {"emptyset", "∅"}, {"varnothing", "∅"}, {"ni", "∋"},     {"to", "→"},
    {"quad", ""},   {"qquad", ""},  {"\\", ""},        {",", ""},           {";", ""},       {" ", ""},
    {"[", ""},      {"]", ""},      {"$", "$"},        {"#", "#"},          {"{", "{"},      {"}", "}"},
});

bool is_pushdown_sign(char32_t c) { return std::u32string_view(U"(){},;:=").find(c) != std::u32string_view::npos; }

class PushdownLineLexer {
public:
    PushdownLineLexer(std::string_view line, std::uint32_t number, std::vector<PushdownToken>& tokens)
        : line_(line), number_(number), tokens_(tokens) {
        is_latex_ = std::any_of(pushdown_macros.begin(), pushdown_macros.end(), [&](const PushdownMacro& macro) {
            return macro.name.size() > 2 && line.find("\\" + std::string(macro.name)) != std::string_view::npos;
        });
        for (const std::string_view mark : {"\\{", "\\begin{", "\\end{"}) {
            is_latex_ = is_latex_ || line.find(mark) != std::string_view::npos;
        }
    }

    void run() {
        const std::string_view content = trim(line_);
        if (content.starts_with('%')) {
            at_ = static_cast<std::size_t>(content.data() - line_.data());
            const std::string_view directive = trim(content.substr(0, content.find("//")));
            add(Kind::directive, std::string(directive), directive.size());
            return;
        }
        while (!content.starts_with('#') && at_ < line_.size() && !rest().starts_with("//")) {
            read_next();
        }
        end_name();
    }

private:
    using Kind = PushdownToken::Kind;

    std::string_view rest() const { return line_.substr(at_); }

    void end_name() {
        if (!name_.empty()) {
            tokens_.push_back({Kind::name, with_plain_digits(name_), range_on(number_, name_begin_, at_)});
            name_.clear();
        }
    }
    void skip(std::size_t size) {
        end_name();
        at_ += size;
    }
    void add(Kind kind, std::string text, std::size_t size) {
        skip(size);
        tokens_.push_back({kind, std::move(text), range_on(number_, at_ - size, at_)});
    }
    void extend_name(std::string_view text, std::size_t size) {
        name_begin_ = name_.empty() ? at_ : name_begin_;
        name_ += text;
        at_ += size;
    }

    void read_next() {
        const CodePoint next = code_point_at(line_, at_);
        if (is_space(next.value) || (is_latex_ && (next.value == '&' || next.value == '$'))) {
            skip(next.bytes);
        } else if (is_unreadable(next.value)) {
            add(Kind::damaged, "\uFFFD", next.bytes);
        } else if (is_pushdown_sign(next.value)) {
            add(Kind::sign, std::string(1, line_[at_]), 1);
        } else if (is_latex_ && next.value == '\\') {
            read_macro();
        } else if (name_.empty() && is_opening_quote(next.value)) {
            const std::size_t size = quoted_size(rest());
            size == 0 ? add(Kind::damaged, std::string(rest()), rest().size())
                      : add(Kind::quoted, unquote(rest().substr(0, size)), size);
        } else if (const std::size_t close = rest().starts_with("_{") ? rest().find('}') : 0; close + 1 > 1) {
            extend_name(std::string("_").append(rest().substr(2, close - 2)), close + 1);
        } else {
            extend_name(next.value == U'’' || next.value == U'′' ? "'" : rest().substr(0, next.bytes), next.bytes);
        }
    }

    void read_macro() {
        std::size_t size = 1;
        while (size < rest().size() && is_ascii(rest().substr(size, 1)) &&
               is_letter(code_point_at(rest(), size).value)) {
            ++size;
        }
        size += size == 1 ? code_point_at(rest(), 1).bytes : 0;
        const std::string_view name = rest().substr(1, size - 1);
        const auto* const last = pushdown_macros.data() + pushdown_macros.size();
        const auto* const macro =
            std::find_if(pushdown_macros.data(), last, [&](const PushdownMacro& known) { return known.name == name; });
        if (name == "begin" || name == "end") {
            skip(std::min(rest().find('}'), rest().size() - 1) + 1);
        } else if (macro == last) {
            add(Kind::damaged, std::string(rest().substr(0, size)), size);
        } else if (macro->meaning.empty()) {
            skip(size);
        } else if (name == "{" || name == "}") {
            add(Kind::sign, std::string(name), size);
        } else {
            extend_name(macro->meaning, size);
        }
    }

    std::string_view line_;
    std::uint32_t number_;
    std::vector<PushdownToken>& tokens_;
    bool is_latex_ = false;
    std::size_t at_ = 0;
    std::string name_;
    std::size_t name_begin_ = 0;
};

} // namespace

std::vector<PushdownToken> pushdown_tokens(std::string_view text) {
    std::vector<PushdownToken> tokens;
    for (std::uint32_t number = 0; !text.empty(); ++number) {
        const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
        PushdownLineLexer(text.substr(0, end), number, tokens).run();
        text.remove_prefix(std::min(text.size(), end + (text.substr(end).starts_with("\r\n") ? 2 : 1)));
    }
    const Position end = tokens.empty() ? Position() : tokens.back().range.end;
    tokens.push_back({.range = {end, end}});
    return tokens;
}

std::string with_plain_digits(std::string_view text) {
    const std::u32string characters = code_points(to_nfc(text));
    std::string plain;
    for (std::size_t at = 0; at < characters.size(); ++at) {
        const char32_t c = characters[at];
        if (c != '_' || at == 0 || at + 1 == characters.size() || !is_digit(characters[at + 1])) {
            append_utf8(plain, c >= U'₀' && c <= U'₉' ? c - U'₀' + U'0' : c);
        }
    }
    return plain;
}

} // namespace cfg
