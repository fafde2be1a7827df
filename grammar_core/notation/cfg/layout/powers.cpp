// LaTeX's powers: `a^2`, `(ab)^{3}`.
#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

std::size_t power_size(std::string_view text) {
    if (!text.starts_with("^{")) {
        return text.starts_with('^') && is_digit(code_point_at(text, 1).value) ? 2 : 0;
    }
    const std::size_t end = text.find_first_not_of("0123456789", 2);
    return end > 2 && end < text.size() && text[end] == '}' ? end + 1 : 0;
}

void add_powers(const std::vector<BodyToken>& body, Marks& marks) {
    std::vector<Range> open;
    std::optional<Range> just_closed;
    bool has_operand = false;
    for (const BodyToken& token : body) {
        for (std::size_t at = 0; token.kind == TokenKind::text && at < token.text.size(); ++at) {
            const std::size_t size = has_operand ? power_size(token.text.substr(at)) : 0;
            if (size > 0 && just_closed && at > 0) {
                marks.push_back({MarkKind::operation, *just_closed});
                marks.push_back({MarkKind::operation, token.part(at - 1, at)});
            }
            just_closed.reset();
            if (size > 0) {
                marks.push_back({MarkKind::operation, token.part(at, at + size)});
                at += size - 1;
            } else if (token.text[at] == '(') {
                open.push_back(token.part(at, at + 1));
            } else if (token.text[at] == ')' && !open.empty()) {
                just_closed = open.back();
                open.pop_back();
            }
            has_operand = true;
        }
        has_operand = !token.ends_alternative();
    }
}

} // namespace

void mark_powers(Markup& markup) {
    Marks marks;
    for (const Indices rule : markup.rules_with("^")) {
        if (markup.source.line(rule.front()).is_latex && !markup.is_terminal("^")) {
            add_powers(markup.body(rule), marks);
        }
    }
    const auto has_superscript = [](const std::string& name) { return name.find('^') != std::string::npos; };
    if (!marks.empty() && std::none_of(markup.heads().begin(), markup.heads().end(), has_superscript)) {
        markup.decide(markup.dialect.has_powers, std::move(marks));
    }
}

} // namespace cfg
