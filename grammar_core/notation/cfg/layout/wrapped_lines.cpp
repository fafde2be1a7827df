// Rules that go on over several lines without a bar at the start of each.
#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

bool ends_in_backslash(const Line& line) {
    const std::size_t count = line.tokens.size();
    return count > 1 && line.ends_with(TokenKind::text) && line.text_of(line.tokens.back()) == "\\";
}

/// Whether one stands where it cannot join two lines, as in a grammar of λ-terms.
bool has_backslash_as_terminal(Markup& markup) {
    for (const Indices rule : markup.rules_with("\\")) {
        const std::vector<BodyToken> body = markup.body(rule);
        for (const std::uint32_t index : indices(body)) {
            const bool is_last = index + 1 == body.size();
            const bool is_in_mid_line = !is_last && body[index + 1].range.begin.line == body[index].range.begin.line;
            if (body[index].kind == TokenKind::text && body[index].text == "\\" &&
                (is_in_mid_line || (index > 0 && body[index - 1].ends_alternative() && !is_last))) {
                return true;
            }
        }
    }
    return false;
}

class LineJoiner {
public:
    explicit LineJoiner(Markup& markup)
        : markup_(markup), source_(markup.source), roles_(markup.outline().roles), has_bars_(markup.has_bars()),
          has_choice_(markup.has_choice()), backslash_is_terminal_(has_backslash_as_terminal(markup)) {}

    void run() {
        for (const std::uint32_t number : source_.lines()) {
            if (source_.line(number).tokens.empty()) {
                continue;
            }
            if (roles_[number] == LineRole::head) {
                close_rule();
                head_ = number;
            } else if (head_ != none && (roles_[number] == LineRole::declaration || !join(number))) {
                close_rule();
            }
            rule_has_bar_ = head_ != none && (rule_has_bar_ || source_.line(number).has_bar());
            previous_ = number;
        }
        close_rule();
        raise(GuessKind::line_as_alternative, doubtful_bars_);
        raise(GuessKind::line_as_continuation, doubtful_wraps_);
        markup_.decide(markup_.dialect.wraps_lines, std::move(wraps_));
        markup_.decide(markup_.dialect.line_breaks_are_bars, std::move(bars_));
    }

private:
    /// A line without a bar or an arrow, and the end of the line above.
    struct Loose {
        Range line;
        Position end_above;
    };

    std::uint32_t indentation(std::uint32_t number) const { return source_.line(number).tokens[0].begin; }

    /// Whether a terminator comes before the next head.
    bool is_awaiting_terminator(std::uint32_t number) {
        if (!*markup_.dialect.rules_run_on || source_.line(previous_).ends_with(TokenKind::semicolon)) {
            return false;
        }
        if (next_stop_ < number) {
            for (next_stop_ = number; next_stop_ < source_.lines().back() && roles_[next_stop_] != LineRole::head &&
                                      !source_.line(next_stop_).ends_with(TokenKind::semicolon);) {
                ++next_stop_;
            }
        }
        return roles_[next_stop_] != LineRole::head && source_.line(next_stop_).ends_with(TokenKind::semicolon);
    }

    bool join(std::uint32_t number) {
        const Line& line = source_.line(number);
        const Line& above = source_.line(previous_);
        const Token& last = above.tokens.back();
        const bool is_adjacent = previous_ + 1 == number;
        const bool is_escaped = is_adjacent && ends_in_backslash(above) && !markup_.is_terminal("\\") &&
                                (roles_[number] == LineRole::unread ||
                                 (!backslash_is_terminal_ && is_operand(above.tokens[above.tokens.size() - 2].kind))) &&
                                (!line.starts_with(TokenKind::bar) || above.has_bar() || above.has_arrow());
        if (is_escaped) {
            wraps_.push_back({MarkKind::continuation, range_on(previous_, last.begin, last.end)});
        }
        if (roles_[number] == LineRole::continuation || line.starts_with(TokenKind::bar) ||
            line.starts_with(TokenKind::semicolon)) {
            return true;
        }
        const bool is_indented = indentation(number) > indentation(head_);
        if (line.starts_with(TokenKind::arrow)) {
            bars_.resize(bars_.size() + (is_indented ? 1 : 0),
                         {MarkKind::bar, range_on(number, line.tokens[0].begin, line.tokens[0].end)});
            return is_indented;
        }
        const bool is_unfinished = above.ends_with(TokenKind::arrow) || above.ends_with(TokenKind::bar) ||
                                   (*markup_.dialect.quotes_terminals && above.ends_with(TokenKind::text) &&
                                    is_listed(above.text.substr(last.end - 1, 1), " , ( [ { "));
        const bool has_real_arrow = line.has_arrow() && !line.arrow_is_colon();
        if (is_escaped || (!has_real_arrow && (is_awaiting_terminator(number) ||
                                               (is_unfinished && is_adjacent &&
                                                (is_indented || line.tokens.size() > 1) && !starts_like_rule(line))))) {
            wraps_.push_back({MarkKind::continuation, range_on(number, 0, 0)});
            return true;
        }
        if (!is_indented && is_adjacent && !line.has_arrow() && is_cut_by_margin(number)) {
            wraps_.push_back({MarkKind::continuation, range_on(number, 0, 0)});
            doubtful_wraps_.push_back(
                {range_on(number, line.tokens[0].begin, line.tokens.back().end), {previous_, last.end}});
            return true;
        }
        if (!is_indented || has_real_arrow || !is_close(number) || markup_.is_prose(line) ||
            (above.ends_with(TokenKind::semicolon) && *markup_.dialect.rules_run_on)) {
            return false;
        }
        loose_.push_back({range_on(number, line.tokens[0].begin, line.tokens.back().end), {previous_, last.end}});
        return true;
    }

    /// Text that is pasted from a page has lost its indentation. The line above is long, and this one is symbols.
    bool is_cut_by_margin(std::uint32_t number) {
        constexpr std::size_t narrowest_page = 55;
        const Line& line = source_.line(number);
        const Line& above = source_.line(previous_);
        const bool is_full = code_points(above.content()).size() >= narrowest_page ||
                             (!doubtful_wraps_.empty() && doubtful_wraps_.back().line.begin.line == previous_);
        const auto is_symbol = [&](const Token& token) {
            const std::string name = whole_name(token.kind, line.text_of(token));
            return token.kind != TokenKind::text || markup_.heads().contains(name) || markup_.is_used(name);
        };
        return is_full && !starts_like_rule(line) && !above.ends_with(TokenKind::semicolon) &&
               !line.ends_with(TokenKind::unclosed) &&
               (above.ends_with(TokenKind::bar) || std::all_of(line.tokens.begin(), line.tokens.end(), is_symbol));
    }

    /// Only comments stand between it and the line above.
    bool is_close(std::uint32_t number) const {
        for (const std::uint32_t between : Indices(previous_ + 1, number)) {
            if (skip_spaces(source_.line(between).text, 0) == source_.line(between).text.size()) {
                return false;
            }
        }
        return true;
    }

    static bool starts_like_rule(const Line& line) {
        const std::string_view text = line.content();
        const std::size_t name = name_size(text);
        return name > 0 && text.substr(skip_spaces(text, name)).find_first_of("=>") == 0;
    }

    /// Several lines that each have a bar of their own, or that are each one symbol under one symbol.
    bool is_column_of_alternatives() const {
        const auto count = [&](const auto& test) {
            return static_cast<std::size_t>(std::count_if(loose_.begin(), loose_.end(), [&](const Loose& loose) {
                return test(source_.line(loose.line.begin.line));
            }));
        };
        return loose_.size() > 1 &&
               ((!*markup_.dialect.quotes_terminals && count([](const Line& line) { return line.has_bar(); }) > 1) ||
                (source_.line(head_).tokens.size() == 3 && !rule_has_bar_ &&
                 count([](const Line& line) { return line.tokens.size() == 1; }) == loose_.size()));
    }

    /// A file without any bar must write its alternatives somehow.
    void close_rule() {
        const bool starts_below = head_ != none && source_.line(head_).ends_with(TokenKind::arrow);
        const bool are_alternatives = !rule_has_bar_ && (starts_below ? !has_bars_ : !has_choice_);
        const bool is_a_column = !are_alternatives && !starts_below && is_column_of_alternatives();
        const bool is_doubtful =
            is_a_column ||
            (!rule_has_bar_ && (are_alternatives ? !starts_below : loose_.size() > (starts_below ? 0U : 1U)));
        lines_in_columns_ += is_a_column ? loose_.size() : 0;
        for (const Loose& loose : loose_) {
            const std::uint32_t number = loose.line.begin.line;
            const bool is_deeper = starts_below && indentation(number) > indentation(loose.end_above.line);
            if (are_alternatives && !is_deeper) {
                bars_.push_back({MarkKind::bar, {loose.line.begin, loose.line.begin}});
            } else {
                wraps_.push_back({MarkKind::continuation, range_on(number, 0, 0)});
            }
            if (is_doubtful) {
                (are_alternatives ? doubtful_bars_ : doubtful_wraps_).push_back(loose);
            }
        }
        loose_.clear();
        head_ = none;
        rule_has_bar_ = false;
    }

    void raise(GuessKind kind, const std::vector<Loose>& lines) {
        if (lines.empty()) {
            return;
        }
        Guess guess{.kind = kind,
                    .range = lines[0].line,
                    .subject = source_.text_of(lines[0].line),
                    .is_likely = kind == GuessKind::line_as_continuation && lines_in_columns_ == lines.size()};
        for (const Loose& loose : lines) {
            guess.repair.push_back({{loose.end_above, loose.end_above}, " \\"});
            guess.confirmation.push_back({{loose.line.begin, loose.line.begin}, "| "});
        }
        if (kind == GuessKind::line_as_continuation) {
            std::swap(guess.repair, guess.confirmation);
        }
        markup_.guesses.push_back(std::move(guess));
    }

    Markup& markup_;
    const Source& source_;
    const std::vector<LineRole>& roles_;
    bool has_bars_;
    bool has_choice_;
    bool backslash_is_terminal_;
    Marks wraps_;
    Marks bars_;
    std::vector<Loose> doubtful_bars_;
    std::vector<Loose> doubtful_wraps_;

    std::uint32_t head_ = none;
    std::uint32_t previous_ = none;
    std::uint32_t next_stop_ = 0;
    std::size_t lines_in_columns_ = 0;
    bool rule_has_bar_ = false;
    std::vector<Loose> loose_; // of the open rule
};

} // namespace

void mark_wrapped_lines(Markup& markup) {
    if (!markup.outline().unread_lines.empty() || !markup.rules_with("\\").empty()) {
        LineJoiner(markup).run();
    }
}

} // namespace cfg
