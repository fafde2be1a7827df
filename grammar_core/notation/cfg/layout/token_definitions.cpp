// A name that is defined by a regular expression, as for a lexer, is a terminal: `ID : [a-z]+`, `num = /\d+/`.
#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/notation/cfg/syntax/patterns.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

enum class Shape : std::uint8_t {
    other,
    /// `\+`, which counts beside other definitions.
    escaped_sign,
    /// It has a class, among spaces or quotes or alone.
    with_class,
    /// One run of classes and operators, as in `[a-z][a-z0-9]*`.
    compact,
    /// `/…/`, or it has `\d`: no spelling of EBNF.
    regex,
};

Shape shape_of(std::string_view text) {
    if (text.size() > 3 && text.starts_with('/') && text.rfind('/') + 3 > text.size() && text[1] != ' ' &&
        text.find_first_of("[\\") != std::string_view::npos) {
        return Shape::regex;
    }
    if (text.size() == 2 && text[0] == '\\' && is_all_signs(text)) {
        return Shape::escaped_sign;
    }
    std::size_t in_classes = 0;
    bool is_compact = true;
    bool has_escape = false;
    for (std::size_t at = 0; at < text.size();) {
        const std::string_view rest = text.substr(at);
        const std::string_view set = rest.substr(0, class_size(rest));
        const std::size_t quoted = is_opening_quote(code_point_at(rest, 0).value) ? quoted_size(rest) : 0;
        const bool is_class = is_evident_class(set);
        in_classes += is_class ? set.size() : 0;
        has_escape = has_escape || (is_listed(rest.substr(0, 2), R"( \d \w \s )") && rest.find_first_of("*+") == 2);
        is_compact = is_compact && quoted == 0 && rest[0] != ' ' && rest[0] != '<';
        at += std::max({is_class ? set.size() : 0, quoted, std::size_t{1}});
    }
    if (has_escape && is_compact) {
        return Shape::regex;
    }
    if (in_classes == 0) {
        return Shape::other;
    }
    return is_compact && text.find_first_of("*+") != std::string_view::npos ? Shape::compact : Shape::with_class;
}

struct Definition {
    Indices lines;
    Argument name;
    Shape shape;
    /// Its sign is not the arrow of the rules.
    bool stands_apart;
};

std::optional<Definition> definition_on(const Source& source, Indices lines, bool stands_apart) {
    const Line& line = source.line(lines.front());
    const std::size_t begin = line.tokens[0].begin;
    const std::string_view typed = line.content().substr(0, name_size(line.content()));
    std::string text =
        source.text_of({{lines.front(), static_cast<std::uint32_t>(begin + typed.size())}, {lines.back(), none}});
    std::string_view body = trim(text);
    const std::size_t sign = std::max(arrow_size(body), other_arrow_size(body));
    body = trim(body.substr(sign));
    body = trim(body.substr(0, std::min(body.find(" //"), body.size() - (body.ends_with(';') ? 1 : 0))));
    const Shape shape = typed.empty() || sign == 0 ? Shape::other : shape_of(body);
    if (shape == Shape::other) {
        return std::nullopt;
    }
    const Argument name{whole_name(bracketed_size(typed) > 0 ? TokenKind::bracketed : TokenKind::text, typed),
                        range_on(lines.front(), begin, begin + typed.size())};
    return Definition{lines, name, shape, stands_apart};
}

/// Where the other rules use operators too, `[a-z]+` is more of the same.
bool is_ebnf_elsewhere(Markup& markup, const std::vector<Definition>& definitions) {
    NameTable defined;
    for (const Definition& definition : definitions) {
        defined.add(definition.name.name);
    }
    for (const Indices rule : markup.rules_with("*+?")) {
        for (const BodyToken& token :
             defined.contains(markup.head(rule)) ? std::vector<BodyToken>() : markup.body(rule)) {
            const std::string_view text = markup.source.line(token.range.end.line).text;
            const std::size_t end = token.range.end.column;
            if (token.kind == TokenKind::text && end > 1 && is_listed(text.substr(end - 1, 1), " * + ? ") &&
                (!is_all_signs(text.substr(end - 2, 1)) || is_listed(text.substr(end - 2, 1), " ) > "))) {
                return true;
            }
        }
    }
    return *markup.dialect.quotes_terminals || markup.declares(DirectiveKind::ebnf);
}

} // namespace

void mark_token_definitions(Markup& markup) {
    const Source& source = markup.source;
    if (markup.rules().empty()) {
        return;
    }
    const std::string start = markup.head(markup.rules()[0]);
    std::vector<Definition> found;
    const auto consider = [&](Indices lines, bool stands_apart) {
        if (std::optional<Definition> definition = definition_on(source, lines, stands_apart)) {
            found.push_back(std::move(*definition));
        }
    };
    for (const Indices rule : markup.rules_with("[/\\")) {
        consider(rule, *markup.dialect.colon_marks_labels && source.line(rule.front()).arrow_is_colon());
    }
    for (const std::uint32_t number : markup.outline().unread_lines) {
        consider({number, number + 1}, true);
    }
    if (found.empty()) {
        return;
    }
    std::map<std::string, std::size_t> rule_counts;
    for (const Indices rule : markup.rules()) {
        ++rule_counts[markup.head(rule)];
    }
    const bool is_ebnf = is_ebnf_elsewhere(markup, found);
    const bool has_lower_case_heads =
        std::any_of(markup.heads().begin(), markup.heads().end(),
                    [](const std::string& head) { return letter_case(head) == LetterCase::lower; });
    const bool has_regex = std::any_of(found.begin(), found.end(), [&](const Definition& definition) {
        return definition.shape == Shape::regex || (definition.shape == Shape::compact && !is_ebnf);
    });
    Marks marks;
    std::vector<Directive> declared;
    for (const Definition& definition : found) {
        const std::string& name = definition.name.name;
        const bool is_named_as_token = has_lower_case_heads && letter_case(name) == LetterCase::upper;
        const bool is_token = definition.shape == Shape::escaped_sign
                                  ? has_regex
                                  : definition.shape == Shape::regex || definition.stands_apart || is_named_as_token ||
                                        (definition.shape == Shape::compact && !is_ebnf && name != start);
        if (!is_token || rule_counts[name] > 1 || markup.rules().size() == rule_counts[name]) {
            continue;
        }
        for (const std::uint32_t number : definition.lines) {
            if (const Line& line = source.line(number); !line.tokens.empty()) {
                marks.push_back({MarkKind::definition, range_on(number, line.tokens[0].begin, line.text.size())});
            }
        }
        declared.push_back({DirectiveKind::terminals, definition.name.range, {definition.name}, true});
    }
    if (markup.decide(markup.dialect.defines_tokens, std::move(marks))) {
        markup.headers.insert(markup.headers.end(), declared.begin(), declared.end());
    }
}

} // namespace cfg
