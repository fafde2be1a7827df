// Variables whose names are numbers or hold signs, and have no brackets to show where they end.
#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

constexpr std::string_view signs_after_names = "*+?`";

/// `Word+ → + Word` is a rule of type 1, and `Decl* → Decl Decl*` defines a name.
struct SignedHeads {
    NameTable names;
    std::size_t rules = 0;
    bool has_word = false;
    bool are_evident = false;
    bool keep_their_sign = false;

    explicit SignedHeads(const Source& source) {
        for (const std::uint32_t number : source.lines()) {
            if (source.line(number).has_bare(signs_after_names)) {
                note(source.line(number).content());
            }
        }
        are_evident = are_evident || (has_word && !defines_a_stem(source));
    }

private:
    /// Otherwise no rule of type 1 is meant.
    bool defines_a_stem(const Source& source) const {
        for (const std::uint32_t number : source.lines()) {
            if (const Line& line = source.line(number);
                !line.tokens.empty() && stems_.contains(line.text_of(line.tokens[0]))) {
                return true;
            }
        }
        return false;
    }
    void note(std::string_view text) {
        const std::size_t stem = is_letter(code_point_at(text, 0).value) ? name_size(text) : 0;
        const std::string_view head = text.substr(0, signed_name_size(text));
        const std::size_t next = skip_spaces(text, head.size());
        const std::string_view rest = text.substr(next);
        const bool has_usual_arrow = arrow_size(rest) > 1;
        if (stem == 0 || head.size() == stem ||
            (!has_usual_arrow && (other_arrow_size(rest) == 0 || next == head.size()))) {
            return;
        }
        names.add(head);
        ++rules;
        stems_.add(text.substr(0, stem));
        const bool is_word = !is_letter_name(text.substr(0, stem));
        const bool is_recursive = rest.find(head) != std::string_view::npos;
        has_word = has_word || is_word;
        are_evident = are_evident || text[stem] == '`' || (is_word && (!has_usual_arrow || is_recursive));
        keep_their_sign =
            keep_their_sign || (has_usual_arrow && !is_recursive && rest.find(text[stem]) != std::string_view::npos);
    }

    NameTable stems_;
};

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

Marks places_of(const Source& source, const NameTable& heads) {
    Marks marks;
    for (const std::uint32_t number : source.lines()) {
        const Line& line = source.line(number);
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
    return marks;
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
    if (!markup.has_bare(signs_after_names)) {
        return;
    }
    const SignedHeads heads(markup.source);
    Marks marks = heads.are_evident || heads.has_word || (heads.rules > 1 && !heads.keep_their_sign)
                      ? places_of(markup.source, heads.names)
                      : Marks();
    if (marks.empty() || (heads.are_evident && !heads.keep_their_sign) || heads.names[0].ends_with('`')) {
        markup.apply(std::move(marks));
        return;
    }
    Guess guess{.kind = GuessKind::maybe_signed_name,
                .range = marks[0].range,
                .subject = markup.source.text_of(marks[0].range),
                .is_likely = !heads.keep_their_sign};
    for (const PlacedMark& mark : marks) {
        const Position sign = {mark.range.end.line, mark.range.end.column - 1};
        guess.repair.push_back({mark.range, "<" + markup.source.text_of(mark.range) + ">"});
        guess.confirmation.push_back({{sign, sign}, " "});
    }
    markup.guesses.push_back(std::move(guess));
}

/// `1 → 2 a`: a program that numbers its symbols.
void mark_numbered_names(Markup& markup) {
    NameTable heads;
    for (const std::uint32_t number : markup.has_bare("0123456789") ? markup.source.lines() : Indices()) {
        const Line& line = markup.source.line(number);
        if (!line.has_arrow() || line.arrow_is_colon()) {
            continue;
        }
        if (line.arrow != 1 || !is_number(line.text_of(line.tokens[0]))) {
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

} // namespace cfg
