// Variables whose names are numbers or hold spaces or signs, and have no brackets to show where they end.
#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

constexpr std::string_view signs_after_names = "*+?`";

NameTable signed_heads(const Source& source) {
    NameTable heads;
    bool is_evident = false;
    for (const std::uint32_t number : source.lines()) {
        const Line& line = source.line(number);
        const std::string_view text = line.has_bare(signs_after_names) ? line.content() : "";
        const std::size_t stem = is_letter(code_point_at(text, 0).value) ? name_size(text) : 0;
        const std::size_t size = signed_name_size(text);
        const std::size_t next = skip_spaces(text, size);
        if (stem > 0 && size > stem &&
            (arrow_size(text.substr(next)) > 1 || (other_arrow_size(text.substr(next)) > 0 && next > size))) {
            heads.add(text.substr(0, size));
            // `A+ → +A` is a rule of type 1.
            is_evident = is_evident || text[stem] == '`' || !is_letter_name(text.substr(0, stem));
        }
    }
    return is_evident ? heads : NameTable();
}

/// Where such a name starts in the word. A letter may be glued to what precedes it, as in ``+TE` ``.
std::optional<std::size_t> start_of_head(std::string_view word, const NameTable& heads) {
    constexpr std::size_t longest_letter_name = 8;
    if (heads.contains(word)) {
        return 0;
    }
    for (std::size_t at = word.size() - std::min(word.size(), longest_letter_name); at < word.size(); ++at) {
        if (heads.contains(word.substr(at)) && is_letter_name(word.substr(at, name_size(word.substr(at))))) {
            return at;
        }
    }
    // It has no rule, but it is spelled as these heads are.
    if (word.ends_with('`') && heads[0].ends_with('`')) {
        const std::string_view stem = word.substr(0, name_size(word));
        return is_pronounceable(stem) ? 0 : character_start(stem, stem.size() - 1);
    }
    return std::nullopt;
}

} // namespace

std::size_t signed_name_size(std::string_view text) {
    const std::size_t stem = name_size(text);
    if (stem == 0 || text.substr(stem, 1).find_first_of(signs_after_names) != 0) {
        return stem;
    }
    return text[stem] == '`' ? std::min(text.find_first_not_of('`', stem), text.size()) : stem + 1;
}

/// Someone who expands EBNF by hand may call the new variable `Decl*`, and a backquote may stand for a prime.
void mark_signed_names(Markup& markup) {
    const NameTable heads = markup.has_bare(signs_after_names) ? signed_heads(markup.source) : NameTable();
    Marks marks;
    for (const std::uint32_t number : heads.empty() ? Indices() : markup.source.lines()) {
        const Line& line = markup.source.line(number);
        for (const Token& token : line.tokens) {
            const std::string_view text = token.kind == TokenKind::text ? line.text_of(token) : "";
            for (std::size_t at = 0; at < text.size();) {
                const std::size_t size = signed_name_size(text.substr(at));
                if (const std::optional<std::size_t> start = start_of_head(text.substr(at, size), heads)) {
                    marks.push_back(
                        {MarkKind::name, range_on(number, token.begin + at + *start, token.begin + at + size)});
                }
                at += std::max<std::size_t>(size, code_point_at(text, at).bytes);
            }
        }
    }
    markup.apply(std::move(marks));
}

/// `1 → 2 a`: a program that numbers its symbols.
void mark_numbered_names(Markup& markup) {
    NameTable heads;
    for (const std::uint32_t number : markup.has_bare("0123456789") ? markup.source.lines() : Indices()) {
        const Line& line = markup.source.line(number);
        if (!line.has_arrow() || line.arrow_is_colon()) {
            continue;
        }
        if (line.arrow != 1 || line.text_of(line.tokens[0]).find_first_not_of("0123456789") != std::string_view::npos) {
            return;
        }
        heads.add(line.text_of(line.tokens[0]));
    }
    Marks marks;
    for (const std::uint32_t number : heads.size() > 1 ? markup.source.lines() : Indices()) {
        const Line& line = markup.source.line(number);
        for (const Token& token : line.tokens) {
            if (token.kind == TokenKind::text && heads.contains(line.text_of(token)) &&
                !line.starts_with(TokenKind::directive)) {
                marks.push_back({MarkKind::name, range_on(number, token.begin, token.end)});
            }
        }
    }
    markup.apply(std::move(marks));
}

/// In ISO's spelling, `digit excluding zero` is one name.
void mark_spaced_names(Markup& markup) {
    if (*markup.dialect.arrow != "=" || std::none_of(markup.rules().begin(), markup.rules().end(), [&](Indices rule) {
            return markup.source.line(rule.front()).starts_with(TokenKind::name);
        })) {
        return;
    }
    Marks marks;
    for (const Indices rule : markup.rules()) {
        const std::vector<BodyToken> body = markup.body(rule);
        const auto is_word = [&](std::size_t index) {
            return body[index].kind == TokenKind::text && name_size(body[index].text) == body[index].text.size();
        };
        for (std::size_t first = 0; first < body.size(); ++first) {
            std::size_t last = first;
            while (is_word(last) && last + 1 < body.size() && is_word(last + 1) &&
                   body[last + 1].range.begin.line == body[first].range.begin.line) {
                ++last;
            }
            const Range range = {body[first].range.begin, body[last].range.end};
            if (last > first && (markup.dialect.operators->find(',') != std::string::npos ||
                                 markup.heads().contains(whole_name(TokenKind::name, markup.source.text_of(range))))) {
                marks.push_back({MarkKind::name, range});
            }
            first = last;
        }
    }
    markup.apply(std::move(marks));
}

} // namespace cfg
