// Variables whose names hold spaces, and have no brackets to show where they end.
#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>
#include <span>

namespace cfg {
namespace {

constexpr std::size_t most_words = 6;

bool is_long_word(std::string_view word) {
    return is_lower(Spelling(word).at(1)) && Spelling(word).size() > 2 && is_pronounceable(word);
}

/// The names in the bare text of a line.
std::vector<BodyToken> words_of(const Line& line, std::uint32_t number) {
    std::vector<BodyToken> words;
    for (const Token& token : line.tokens) {
        const std::string_view text = token.kind == TokenKind::text ? line.text_of(token) : "";
        for (std::size_t at = 0; at < text.size();) {
            const std::size_t size = name_size(text.substr(at));
            if (size > 0) {
                words.push_back(
                    {token.kind, text.substr(at, size), range_on(number, token.begin + at, token.begin + at + size)});
            }
            at += std::max<std::size_t>(size, code_point_at(text, at).bytes);
        }
    }
    return words;
}

/// `a B → a b` is a rule of type 1, and `statement list → …` defines a name.
class SpacedHeads {
public:
    explicit SpacedHeads(const Source& source) : source_(source) {
        for (const std::uint32_t number : source.lines()) {
            note_head(source.line(number));
        }
        for (const std::uint32_t number : words_.empty() && !has_lexicon_ ? Indices() : source.lines()) {
            if (!source.line(number).starts_with(TokenKind::directive)) {
                find_places(number);
            }
        }
    }

    Marks places;

    /// A rule of type 1 keeps its context, so each of its symbols also occurs without the others.
    bool are_likely() const { return is_used_ && (has_lexicon_ || has_bound_word(is_letter)); }
    /// That word would be a terminal which every rule erases. `Noun plural → dogs` may mean just that.
    bool are_evident() const {
        const auto is_free_variable = [&](const std::string& word) {
            return is_upper(code_point_at(word, 0).value) && free_words_.contains(word);
        };
        return is_used_ && has_bound_word(is_lower) && std::none_of(words_.begin(), words_.end(), is_free_variable);
    }

private:
    bool has_bound_word(bool (*is_initial)(char32_t)) const {
        return std::any_of(words_.begin(), words_.end(), [&](const std::string& word) {
            return is_initial(code_point_at(word, 0).value) && !free_words_.contains(word);
        });
    }

    void note_head(const Line& line) {
        if (line.arrow < 2 || line.arrow > most_words || !line.has_arrow() || line.arrow_is_colon() || line.is_latex) {
            return;
        }
        const std::span head = std::span(line.tokens).first(line.arrow);
        if (!std::all_of(head.begin(), head.end(), [&](const Token& token) {
                return token.kind == TokenKind::text && is_plain_name(line.text_of(token));
            })) {
            return;
        }
        const bool has_letter = std::any_of(head.begin(), head.end(), [&](const Token& token) {
            return letter_case(line.text_of(token)) == LetterCase::single_capital;
        });
        std::string name;
        for (const Token& token : head) {
            name.append(name.empty() ? "" : " ").append(line.text_of(token));
            if (!has_letter && is_long_word(line.text_of(token))) {
                words_.add(line.text_of(token));
            }
        }
        names_.add(name);
        // `N P → he | she`, as pasted from a page.
        const std::span body = std::span(line.tokens).subspan(line.arrow + 1);
        has_lexicon_ =
            has_lexicon_ ||
            (body.size() > 2 && body[1].kind == TokenKind::bar && is_long_word(line.text_of(body.back())) &&
             body[body.size() - 2].kind == TokenKind::bar && !is_word_for_nothing(line.text_of(body.back())));
    }

    /// Of the longest name that starts with the first, or 0.
    std::size_t words_in_name(std::span<const BodyToken> words) const {
        const std::string_view text = source_.line(words[0].range.begin.line).text;
        std::string name(words[0].text);
        std::size_t found = 0;
        for (std::size_t next = 1;
             next < std::min(words.size(), most_words) &&
             skip_spaces(text, words[next - 1].range.end.column) == words[next].range.begin.column;
             ++next) {
            found = names_.contains(name.append(" ").append(words[next].text)) ? next + 1 : found;
        }
        return found;
    }

    void find_places(std::uint32_t number) {
        const Line& line = source_.line(number);
        const std::vector<BodyToken> words = words_of(line, number);
        for (std::size_t first = 0; first < words.size();) {
            const std::size_t count = words_in_name(std::span(words).subspan(first));
            if (count > 0) {
                places.push_back({MarkKind::name, {words[first].range.begin, words[first + count - 1].range.end}});
                is_used_ = is_used_ || first > 0;
            } else if (number >= first_rule_ || line.has_arrow()) {
                first_rule_ = std::min(first_rule_, number);
                free_words_.add(words[first].text);
            }
            first += std::max<std::size_t>(count, 1);
        }
    }

    const Source& source_;
    NameTable names_;
    NameTable words_;      // the long ones of those names
    NameTable free_words_; // they occur outside those names
    std::uint32_t first_rule_ = none;
    bool is_used_ = false;
    bool has_lexicon_ = false;
};

} // namespace

void mark_spaced_heads(Markup& markup) {
    SpacedHeads heads(markup.source);
    if (heads.are_evident()) {
        markup.apply(std::move(heads.places));
    } else if (heads.are_likely() && !markup.declares(DirectiveKind::symbols)) {
        Guess guess{.kind = GuessKind::maybe_spaced_name,
                    .range = heads.places[0].range,
                    .subject = markup.source.text_of(heads.places[0].range),
                    .directive_to_confirm = "%symbols words"};
        for (const PlacedMark& place : heads.places) {
            guess.repair.push_back({place.range, "<" + squeeze_spaces(markup.source.text_of(place.range)) + ">"});
        }
        markup.guesses.push_back(std::move(guess));
    }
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
