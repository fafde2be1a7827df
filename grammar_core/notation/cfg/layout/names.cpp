// Variables whose names are numbers or hold signs, and have no brackets to show where they end.
#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

constexpr std::string_view signs_after_names = "*+?`";

/// A head that is a name and a sign. `Word+ → + Word` is a rule of type 1, and `Decl* → Decl Decl*` defines a name.
struct SignedHead {
    std::string_view name;
    std::string_view stem;
    /// From the arrow on.
    std::string_view rest;

    bool has_usual_arrow() const { return arrow_size(rest) > 1; }
    bool is_recursive() const { return rest.find(name) != std::string_view::npos; }
    bool keeps_sign() const {
        return has_usual_arrow() && !is_recursive() && rest.find(name[stem.size()]) != std::string_view::npos;
    }
};

std::optional<SignedHead> signed_head_of(std::string_view text) {
    const std::size_t stem = is_letter(code_point_at(text, 0).value) ? name_size(text) : 0;
    const std::size_t size = signed_name_size(text);
    const std::size_t next = skip_spaces(text, size);
    const SignedHead head{text.substr(0, size), text.substr(0, stem), text.substr(next)};
    const bool has_arrow = head.has_usual_arrow() || (other_arrow_size(head.rest) > 0 && next > size);
    return stem > 0 && size > stem && has_arrow ? std::optional(head) : std::nullopt;
}

enum class SignedHeadsAre : std::uint8_t { symbols, maybe_names, likely_names, names };

SignedHeadsAre judge_signed_heads(const Source& source, const std::vector<SignedHead>& heads) {
    NameTable plain_heads;
    for (const std::uint32_t number : source.lines()) {
        const Line& line = source.line(number);
        plain_heads.add(line.tokens.empty() ? "" : line.text_of(line.tokens[0]));
    }
    const auto some = [&](const auto& test) { return std::any_of(heads.begin(), heads.end(), test); };
    // `TV*` beside the rules of T and of V is three symbols.
    const auto is_word = [&](const SignedHead& head) {
        const bool has_variable =
            plain_heads.contains(head.stem.substr(0, 1)) && !is_lower(code_point_at(head.stem, 1).value);
        return !is_letter_name(head.stem) && !has_variable;
    };
    const bool stem_has_rules = some([&](const SignedHead& head) { return plain_heads.contains(head.stem); });
    const bool keeps_sign = some([](const SignedHead& head) { return head.keeps_sign(); });
    const bool is_evident = some([&](const SignedHead& head) {
        return is_word(head) && (!head.has_usual_arrow() || head.is_recursive() || !stem_has_rules);
    });
    if (heads[0].name.ends_with('`') || (is_evident && !keeps_sign)) {
        return SignedHeadsAre::names;
    }
    if (keeps_sign) {
        return some(is_word) ? SignedHeadsAre::maybe_names : SignedHeadsAre::symbols;
    }
    return some(is_word) || heads.size() > 1 ? SignedHeadsAre::likely_names : SignedHeadsAre::symbols;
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
    std::vector<SignedHead> heads;
    NameTable names;
    for (const std::uint32_t number : markup.has_bare(signs_after_names) ? markup.source.lines() : Indices()) {
        const Line& line = markup.source.line(number);
        if (const auto head = line.has_bare(signs_after_names) ? signed_head_of(line.content()) : std::nullopt) {
            heads.push_back(*head);
            names.add(head->name);
        }
    }
    const SignedHeadsAre verdict = heads.empty() ? SignedHeadsAre::symbols : judge_signed_heads(markup.source, heads);
    Marks marks = verdict == SignedHeadsAre::symbols ? Marks() : places_of(markup.source, names);
    if (marks.empty() || verdict == SignedHeadsAre::names) {
        markup.apply(std::move(marks));
        return;
    }
    Guess guess{.kind = GuessKind::maybe_signed_name,
                .range = marks[0].range,
                .subject = markup.source.text_of(marks[0].range),
                .is_likely = verdict == SignedHeadsAre::likely_names};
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
