// Finds the patterns in bodies: classes, ranges, numbered characters and ISO's special sequences.
// It scans the text and not the tokens, since a class can hold a quote, a bar or a comment's sign.
#include "grammar_core/notation/cfg/layout/habits.hpp"

#include "grammar_core/notation/cfg/syntax/patterns.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

/// A quoted text, a name, dots, or one other character.
struct Scrap {
    std::string_view text{};
    std::size_t begin = 0;
    bool is_pattern = false;

    std::size_t end() const { return begin + text.size(); }
    bool is_quoted() const { return text.size() > 2 && is_opening_quote(code_point_at(text, 0).value); }
    bool is_bar() const { return text == "|" || text == "\\mid"; }
    std::string name() const { return is_quoted() ? unquote(text) : std::string(text); }
};

/// The accented letters are not sorted by case.
bool can_bound_a_range(const Scrap& first, const Scrap& last) {
    const char32_t from = code_point_at(first.name(), 0).value;
    const char32_t to = code_point_at(last.name(), 0).value;
    return are_of_one_kind(from, to) ||
           (first.is_quoted() && last.is_quoted() && from > 0x7F && is_letter(from) && is_letter(to));
}

bool is_numbered_character(std::string_view text) {
    return text.size() > 2 && text.starts_with("#x") &&
           text.find_first_not_of("0123456789abcdefABCDEF", 2) == std::string_view::npos;
}

/// Of a lexer's `/[a-z]+/`.
std::size_t regex_size(std::string_view text) {
    constexpr std::size_t longest_regex = 200;
    const bool opens = text.starts_with("/[") || text.starts_with("/\\");
    const std::size_t close = opens ? text.substr(0, longest_regex).find('/', 1) : std::string_view::npos;
    return close == std::string_view::npos ? 0 : close + 1;
}

class PatternFinder {
public:
    explicit PatternFinder(Markup& markup) : markup_(markup), is_quoted_(*markup.dialect.quotes_terminals) {}

    void run() {
        const std::bitset<128> telling_signs = bits_of_signs(".-…[?*+#/");
        for (const Indices rule : markup_.rules()) {
            for (const std::uint32_t number : rule) {
                const Line& line = markup_.source.line(number);
                if (!line.tokens.empty() &&
                    ((line.bare_signs & telling_signs).any() || line.is_latex || hides_pattern(line))) {
                    scan(line, number);
                }
            }
        }
        // The W3C's spelling writes an option with `?`, so its square brackets are all classes.
        if (has_evident_class_ || (is_quoted_ && has_postfix_ && !has_option_)) {
            marks_.insert(marks_.end(), plain_classes_.begin(), plain_classes_.end());
        }
        doubt_bars_in_classes();
        markup_.decide(markup_.dialect.has_ranges, std::move(marks_));
    }

private:
    /// `[a-z|A-Z]`
    void doubt_bars_in_classes() {
        Guess guess{.kind = GuessKind::bar_in_class};
        for (const PlacedMark& mark : marks_) {
            std::string set = markup_.source.text_of(mark.range);
            const std::size_t bar = set.find('|');
            if (set.starts_with('[') && bar > 3 && bar < set.size() - 2 && set[bar - 2] == '-') {
                guess.subject = guess.repair.empty() ? set : guess.subject;
                std::erase(set, '|');
                guess.repair.push_back({mark.range, set});
                guess.confirmation.push_back({mark.range, set.insert(1 + (set[1] == '^' ? 1 : 0), "|")});
            }
        }
        if (!guess.repair.empty()) {
            guess.range = guess.repair[0].range;
            markup_.guesses.push_back(std::move(guess));
        }
    }

    /// In quotes, or in what looks like a comment.
    static bool hides_pattern(const Line& line) {
        const std::string_view text = line.text;
        return text.find("...") != std::string_view::npos || text.substr(line.comment).starts_with("#x");
    }

    void scan(const Line& line, std::uint32_t number) {
        number_ = number;
        scraps_.clear();
        const auto aside = std::find_if(line.marks.begin(), line.marks.end(), [&](const Mark& mark) {
            return !mark.gives_token() && mark.begin >= line.tokens.back().end;
        });
        const std::string_view text =
            std::string_view(line.text).substr(0, aside == line.marks.end() ? line.text.size() : aside->begin);
        auto mark = line.marks.begin();
        for (std::size_t at = line.has_arrow() ? line.tokens[line.arrow].end : line.tokens[0].begin;
             (at = skip_spaces(text, at)) < text.size();) {
            mark = std::find_if(mark, line.marks.end(), [&](const Mark& known) { return known.end > at; });
            if (mark != line.marks.end() && mark->begin <= at) {
                at = mark->end;
                continue;
            }
            const Scrap scrap = scrap_at(text, at);
            if (text.substr(at).starts_with("//") || (scrap.text == "#" && is_quoted_) ||
                (scrap.text == "%" && line.is_latex)) {
                break;
            }
            scraps_.push_back(scrap);
            at = scrap.end();
        }
        for (std::size_t index = 0; index < scraps_.size(); ++index) {
            index = std::max(index, find_range_at(index));
        }
        for (const Scrap& scrap : scraps_) {
            if (scrap.is_pattern) {
                marks_.push_back({MarkKind::pattern, range_on(number, scrap.begin, scrap.end())});
            }
        }
    }

    Scrap scrap_at(std::string_view text, std::size_t at) {
        const std::string_view rest = text.substr(at);
        const CodePoint c = code_point_at(text, at);
        const bool is_glued = !scraps_.empty() && scraps_.back().end() == at;
        if (c.value == '[' && !markup_.is_terminal("[")) {
            return class_at(rest, at);
        }
        if (const std::size_t size = is_quoted_ ? regex_size(rest) : 0; size > 0) {
            return {rest.substr(0, size), at, true};
        }
        if (c.value == '#') {
            const std::string_view word = rest.substr(0, 1 + name_size(rest.substr(1), false));
            const bool is_character = is_numbered_character(word) && !markup_.is_terminal(word);
            return {is_character ? word : rest.substr(0, 1), at, is_character};
        }
        const bool awaits_operand = scraps_.empty() || is_listed(scraps_.back().text, " | , ( [ { - ");
        if (const std::size_t close =
                c.value == '?' && awaits_operand && (is_quoted_ || *markup_.dialect.is_foreign) ? rest.find('?', 1) : 0;
            close > 3 && close != std::string_view::npos && !markup_.is_terminal("?") &&
            ((is_quoted_ && *markup_.dialect.is_foreign) || rest.find_first_of(is_quoted_ ? "|'\"" : "|") > close)) {
            return {rest.substr(0, close + 1), at, true};
        }
        has_postfix_ = has_postfix_ || (is_glued && (c.value == '*' || c.value == '+' || c.value == '?'));
        const std::size_t macro = c.value == '\\' ? 1 + name_size(rest.substr(1), false) : 0;
        const std::size_t quoted = is_opening_quote(c.value) ? quoted_size(rest) : 0;
        const std::size_t dashes = rest.starts_with("--") ? 2 : 0;
        return {rest.substr(0, std::max({std::size_t{c.bytes}, quoted, macro, dashes, dots_size(rest),
                                         name_size(rest, false)})),
                at};
    }

    Scrap class_at(std::string_view rest, std::size_t at) {
        const std::string_view set = rest.substr(0, class_size(rest));
        const std::string_view inside = set.empty() ? set : set.substr(1, set.size() - 2);
        const bool names_variable =
            markup_.heads().contains(inside) || (inside.size() == 3 && markup_.heads().contains(inside.substr(0, 1)) &&
                                                 markup_.heads().contains(inside.substr(2)));
        // Bare `[a-b]` and `x[0..9]` can be terminals.
        const bool may_be_terminals =
            !is_quoted_ &&
            ((inside.size() == 3 && inside[1] == '-' && is_letter(code_point_at(inside, 0).value) &&
              inside[2] <= inside[0] + 1) ||
             (inside.find("..") != std::string_view::npos && !scraps_.empty() && !scraps_.back().is_bar()) ||
             (inside.find('\\') != std::string_view::npos && markup_.source.line(number_).is_latex));
        if (!set.empty() && !names_variable && !may_be_terminals && is_evident_class(set)) {
            has_evident_class_ = true;
            return {set, at, true};
        }
        const bool quotes_inside =
            inside.size() > 2 && is_opening_quote(code_point_at(inside, 0).value) && quoted_size(inside) > 0;
        if (inside.size() < 2 || names_variable || quotes_inside || bracketed_size(inside) > 0 ||
            (inside.size() > 3 && is_pronounceable(inside)) || is_customary_token(inside)) {
            has_option_ = true;
            return {rest.substr(0, 1), at};
        }
        plain_classes_.push_back({MarkKind::pattern, range_on(number_, at, at + set.size())});
        return {set, at};
    }

    /// The character or the number at one end of a range.
    std::optional<char32_t> end_of_range(const Scrap& scrap) const {
        constexpr std::size_t most_digits = 9;
        const std::string name = scrap.name();
        if (is_number(name)) {
            return name.size() > most_digits ? '0' : static_cast<char32_t>('0' + std::stoul(name));
        }
        const CodePoint c = code_point_at(name, 0);
        const bool is_possible = scrap.is_quoted() || (is_letter(c.value) && !markup_.heads().contains(name));
        return c.bytes == name.size() && is_possible ? std::optional(c.value) : std::nullopt;
    }

    bool is_whole_alternative(std::size_t first, std::size_t last) const {
        return (first == 0 || scraps_[first - 1].is_bar() ||
                is_listed(scraps_[first - 1].text, is_quoted_ ? " ( [ { " : " ")) &&
               (last + 1 == scraps_.size() || scraps_[last + 1].is_bar() ||
                is_listed(scraps_[last + 1].text, is_quoted_ ? " ) ] } ; . " : " ; . \\ "));
    }

    /// If a range has its link here, marks it and returns its last scrap.
    std::size_t find_range_at(std::size_t link) {
        const std::string_view sign = sign_at(link);
        if (link == 0 || link + 1 == scraps_.size() || (sign != "-" && dots_size(sign) != sign.size())) {
            return 0;
        }
        const std::size_t first = link - (link > 1 && scraps_[link - 1].is_bar() ? 2 : 1);
        const std::size_t last = link + (link + 2 < scraps_.size() && scraps_[link + 1].is_bar() ? 2 : 1);
        const std::optional<char32_t> from = end_of_range(scraps_[first]);
        const std::optional<char32_t> to = end_of_range(scraps_[last]);
        if (!from || !to || markup_.is_terminal(sign) ||
            (!scraps_[first].is_quoted() && markup_.is_terminal(sign.substr(0, 1)))) {
            return 0;
        }
        const bool has_bars = last > first + 2;
        const bool is_quoted = scraps_[first].is_quoted() && scraps_[last].is_quoted();
        const bool is_rising = *from < *to && can_bound_a_range(scraps_[first], scraps_[last]);
        const std::string_view text = std::string_view(markup_.source.line(number_).text)
                                          .substr(0, scraps_[last].end())
                                          .substr(scraps_[first].begin);
        const bool is_range = sign == "-" ? !has_bars && (is_quoted ? is_rising
                                                                    : is_listed(text, " a-z A-Z 0-9 1-9 ") &&
                                                                          is_whole_alternative(first, last))
                                          : (is_quoted && !has_bars && (*from < *to || sign == "..")) ||
                                                (is_rising && is_whole_alternative(first, last));
        if (!is_range || (has_bars && !counts_by_one(first, *from))) {
            return 0;
        }
        marks_.push_back({MarkKind::pattern, range_on(number_, scraps_[first].begin, scraps_[last].end())});
        if (has_bars && !is_quoted) {
            mark_members_before(first, *from);
        }
        return last;
    }

    /// In `A | B | … | Z`, A is a terminal as B is.
    void mark_members_before(std::size_t first, char32_t from) {
        for (std::size_t at = first; at > 1 && scraps_[at - 1].is_bar() && end_of_range(scraps_[at - 2]) == --from;
             at -= 2) {
            marks_.push_back({MarkKind::literal, range_on(number_, scraps_[at - 2].begin, scraps_[at - 2].end())});
        }
    }

    /// Some quote the dots too: `"a" | "..." | "z"`.
    std::string_view sign_at(std::size_t link) const {
        const bool is_alone =
            link > 1 && link + 2 < scraps_.size() && scraps_[link - 1].is_bar() && scraps_[link + 1].is_bar();
        if (is_listed(scraps_[link].text, " -- – ")) {
            return "-";
        }
        return is_alone && scraps_[link].name() == "..." ? "..." : scraps_[link].text;
    }

    /// Not `0 | 2 | … | 8`.
    bool counts_by_one(std::size_t first, char32_t from) const {
        if (first < 2 || !scraps_[first - 1].is_bar() || (first > 2 && !scraps_[first - 3].is_bar())) {
            return true;
        }
        constexpr char32_t largest_step = 5;
        const std::optional<char32_t> before = end_of_range(scraps_[first - 2]);
        return !before || *before + 1 >= from || *before + largest_step < from;
    }

    Markup& markup_;
    bool is_quoted_;
    Marks marks_;
    Marks plain_classes_; // such as `[eE]`, which could be options
    bool has_evident_class_ = false;
    bool has_postfix_ = false;
    bool has_option_ = false;
    std::uint32_t number_ = 0;
    std::vector<Scrap> scraps_;
};

} // namespace

void mark_patterns(Markup& markup) { PatternFinder(markup).run(); }

} // namespace cfg
