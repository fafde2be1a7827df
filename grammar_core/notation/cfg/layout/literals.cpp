// Terminals that are made of the notation's own signs, and symbols that are set off in other ways.
#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/notation/cfg/syntax/directives.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

bool touch(const BodyToken& left, const BodyToken& right) { return left.range.end == right.range.begin; }

/// `" Text "`, in a file of bare terminals: the quotes are two terminals.
bool quotes_symbols(Markup& markup, const BodyToken& token) {
    const std::string inside = unquote(token.text);
    const std::vector<Argument> words = list_items(inside, 0, 0, inside.size());
    return !markup.is_terminal(inside) && inside.starts_with(' ') && inside.ends_with(' ') &&
           std::any_of(words.begin(), words.end(), [&](const Argument& word) {
               return !word.name.empty() &&
                      (markup.heads().contains(word.name) ||
                       bracketed_size(inside.substr(word.range.begin.column,
                                                    word.range.end.column - word.range.begin.column)) > 0);
           });
}

void add_lone_quotes(const BodyToken& token, Marks& marks) {
    const std::string_view text = token.text;
    for (std::size_t at = 0; at < text.size(); at += code_point_at(text, at).bytes) {
        const std::size_t end = at + code_point_at(text, at).bytes;
        const bool is_alone = (at == 0 || text[at - 1] == ' ' || text[at - 1] == '|') &&
                              (end == text.size() || text[end] == ' ' || text[end] == '|');
        if (is_opening_quote(code_point_at(text, at).value) && is_alone) {
            marks.push_back({MarkKind::literal, token.part(at, end)});
        }
    }
}

/// Pascal's `''''`, which is no pair of empty words.
Marks doubled_apostrophes(Markup& markup) {
    Marks marks;
    const bool may_have_one = *markup.dialect.quotes_terminals && markup.source.census().with_empty_quotes > 0;
    for (const std::uint32_t number : may_have_one ? markup.source.lines() : Indices()) {
        const Line& line = markup.source.line(number);
        for (std::size_t index = 1; index < line.tokens.size(); ++index) {
            const Token& left = line.tokens[index - 1];
            if (left.kind == TokenKind::quoted && left.end == line.tokens[index].begin && line.text_of(left) == "''" &&
                line.text_of(line.tokens[index]) == "''") {
                marks.push_back({MarkKind::ornament, range_on(number, left.begin, left.begin + 1)});
                marks.push_back({MarkKind::literal, range_on(number, left.begin + 1, left.end)});
                marks.push_back({MarkKind::ornament, range_on(number, left.end, left.end + 2)});
            }
        }
    }
    return marks;
}

class BarSorter {
public:
    explicit BarSorter(Markup& markup) : markup_(markup) {}

    void run() {
        for (const Indices rule : markup_.rules()) {
            if (may_have_odd_bars(rule)) {
                sort(markup_.body(rule));
            } else {
                single_bars_ += has_bar_ ? 1 : 0;
            }
        }
        if (!doubled_.empty()) {
            settle_doubled();
        }
        markup_.decide(markup_.dialect.has_signs_as_terminals, std::move(literals_));
    }

private:
    /// Two bars in a row, one beside `=` or `\`, or one that is the whole body.
    bool may_have_odd_bars(Indices rule) {
        has_bar_ = false;
        for (const std::uint32_t number : rule) {
            const Line& line = markup_.source.line(number);
            for (const std::uint32_t index : indices(line.tokens)) {
                const bool is_bar = line.tokens[index].kind == TokenKind::bar;
                has_bar_ = has_bar_ || is_bar;
                if (is_bar && (line.has_bare("=\\") || (index > 0 && !is_operand(line.tokens[index - 1].kind)))) {
                    return true;
                }
            }
        }
        return false;
    }

    void sort(const std::vector<BodyToken>& body) {
        const auto is_bar = [&](std::size_t index) {
            return index < body.size() && body[index].kind == TokenKind::bar && body[index].text == "|";
        };
        for (std::size_t index = 0; index < body.size(); ++index) {
            if (!is_bar(index)) {
                continue;
            }
            const BodyToken& bar = body[index];
            const bool is_glued = index > 0 && touch(body[index - 1], bar);
            const bool has_next = index + 1 < body.size() && touch(bar, body[index + 1]);
            const bool is_between_bars = index > 0 && is_bar(index - 1) && is_bar(index + 1) && !is_glued &&
                                         !has_next &&
                                         body[index - 1].range.begin.line == body[index + 1].range.begin.line;
            if (is_bar(index + 1) && has_next && (!is_bar(index + 2) || !touch(body[index + 1], body[index + 2]))) {
                sort_pair(body, index++, is_glued);
            } else if (has_next && !is_glued && body[index + 1].text == "=" &&
                       ((index > 0 && is_bar(index - 1)) || markup_.is_terminal("|="))) {
                literals_.push_back({MarkKind::literal, {bar.range.begin, body[++index].range.end}});
            } else if (is_glued && body[index - 1].text == "\\" && !has_next) {
                literals_.push_back({MarkKind::ornament, body[index - 1].range});
                literals_.push_back({MarkKind::literal, bar.range});
            } else if (body.size() == 1 || is_between_bars) {
                literals_.push_back({MarkKind::literal, bar.range});
                index += is_between_bars ? 1 : 0;
            } else {
                ++single_bars_;
            }
        }
    }

    void sort_pair(const std::vector<BodyToken>& body, std::size_t first, bool is_glued) {
        const std::size_t next = first + 2;
        const bool is_spaced = !is_glued && (next == body.size() || !touch(body[first + 1], body[next]));
        const bool is_infix =
            first > 0 && is_operand(body[first - 1].kind) && next < body.size() && is_operand(body[next].kind);
        Marks& sorted = (is_spaced && !is_infix) || body.size() == 2 ? literals_ : doubled_;
        sorted.push_back({MarkKind::literal, {body[first].range.begin, body[first + 1].range.end}});
        are_spaced_ = are_spaced_ && is_spaced;
    }

    /// `A || B` is a terminal between two symbols, a doubled bar, or two bars around an ε-rule.
    void settle_doubled() {
        const bool has_single_bar = single_bars_ > 0;
        const bool has_other_choice = has_single_bar || markup_.heads().size() < markup_.rules().size();
        const bool has_conjunction = markup_.is_used("&") || markup_.is_used("&&") || markup_.is_terminal("||");
        const bool are_most = doubled_.size() > 2 * single_bars_ + 2;
        if (!are_most && (has_conjunction || (are_spaced_ && has_single_bar))) {
            literals_.insert(literals_.end(), doubled_.begin(), doubled_.end());
            return;
        }
        const bool are_bars = are_most || (!has_single_bar && (!has_other_choice || !are_spaced_));
        Guess guess{.kind = GuessKind::doubled_bar,
                    .range = doubled_[0].range,
                    .subject = "||",
                    .other = are_bars ? "|" : "'||'"};
        guess.repair = replacing(doubled_, guess.other);
        guess.confirmation = replacing(doubled_, "| %empty |");
        guess.is_likely = are_bars || are_spaced_;
        if (are_spaced_ && !are_bars) {
            guess = {.kind = GuessKind::doubled_bar_as_terminal,
                     .range = guess.range,
                     .subject = "||",
                     .other = "|",
                     .repair = replacing(doubled_, "|"),
                     .directive_to_confirm = "%terminals '||'",
                     .is_likely = false};
            literals_.insert(literals_.end(), doubled_.begin(), doubled_.end());
        }
        markup_.guesses.push_back(std::move(guess));
    }

    Markup& markup_;
    Marks literals_;
    Marks doubled_;
    bool are_spaced_ = true;
    bool has_bar_ = false;
    std::size_t single_bars_ = 0; // at least
};

} // namespace

/// In `read'('`, the first quote is no prime.
void mark_glued_quotes(Markup& markup) {
    Marks marks;
    for (const Indices rule : *markup.dialect.quotes_terminals ? markup.rules_with("'") : std::vector<Indices>()) {
        for (const std::uint32_t number : rule) {
            const std::string_view text = markup.source.line(number).text;
            for (std::size_t at = 0; at < text.size() && !text.substr(at).starts_with("//");) {
                const std::string_view rest = text.substr(at);
                const std::size_t name = name_size(rest, false);
                const bool quotes_sign =
                    name > 2 && rest[name - 1] == '\'' && rest.substr(name, 1).find_first_of("()[]{},;:.=\"") == 0 &&
                    rest.substr(name + 1).starts_with('\'') && !markup.heads().contains(rest.substr(0, name));
                if (quotes_sign) {
                    marks.push_back({MarkKind::ornament, range_on(number, at + name - 1, at + name)});
                    marks.push_back({MarkKind::literal, range_on(number, at + name, at + name + 1)});
                    marks.push_back({MarkKind::ornament, range_on(number, at + name + 1, at + name + 2)});
                }
                const CodePoint c = code_point_at(rest, 0);
                at += std::max({std::size_t{c.bytes}, name + (quotes_sign ? 2 : 0),
                                is_opening_quote(c.value) ? quoted_size(rest) : 0});
            }
        }
    }
    markup.decide(markup.dialect.has_signs_as_terminals, std::move(marks));
}

void mark_lone_quotes(Markup& markup) {
    Marks marks = doubled_apostrophes(markup);
    for (const Indices rule : *markup.dialect.quotes_terminals ? std::vector<Indices>() : markup.rules()) {
        for (const BodyToken& token : markup.body(rule)) {
            if (token.kind == TokenKind::unclosed) {
                add_lone_quotes(token, marks);
            } else if (token.kind == TokenKind::quoted && quotes_symbols(markup, token)) {
                const std::size_t width = code_point_at(token.text, 0).bytes;
                marks.push_back({MarkKind::literal, token.part(0, width)});
                marks.push_back({MarkKind::literal, token.part(token.text.size() - width, token.text.size())});
            }
        }
    }
    markup.decide(markup.dialect.has_signs_as_terminals, std::move(marks));
}

void mark_bars_as_terminals(Markup& markup) {
    if (markup.has_bars()) {
        BarSorter(markup).run();
    }
}

/// Markdown's `` `if` `` and `$\epsilon$`.
void mark_other_quotes(Markup& markup) {
    Marks marks;
    for (const Indices rule : markup.rules_with("`$")) {
        for (const BodyToken& token : markup.body(rule)) {
            const std::size_t size = token.text.size();
            if (token.kind != TokenKind::text || size < 3 || token.text.front() != token.text.back() ||
                markup.is_terminal(token.text)) {
                continue;
            }
            const std::string_view inside = token.text.substr(1, size - 2);
            const bool is_epsilon = is_epsilon_name(inside);
            if (token.text[0] == '$' ? is_epsilon
                                     : token.text[0] == '`' && inside.find('`') == std::string_view::npos &&
                                           !markup.heads().contains(inside)) {
                marks.push_back({MarkKind::ornament, token.part(0, 1)});
                marks.resize(marks.size() + (is_epsilon ? 0 : 1), {MarkKind::literal, token.part(1, size - 1)});
                marks.push_back({MarkKind::ornament, token.part(size - 1, size)});
            }
        }
    }
    markup.decide(markup.dialect.has_punctuation, std::move(marks));
}

} // namespace cfg
