// The comments, separators and ranges of other notations.
#include "grammar_core/notation/cfg/habits/habits.hpp"

#include "grammar_core/notation/cfg/habits/series.hpp"
#include "grammar_core/text/quoting.hpp"
#include "grammar_core/text/spelling.hpp"
#include "grammar_core/text/unicode.hpp"

#include <algorithm>

namespace cfg {
namespace {

/// Each of these is reported once for the file, with the repairs of all its places.
class ShapeGuesser {
public:
    ShapeGuesser(const Reading& reading, Doubts& doubts) : reading_(reading), doubts_(doubts) {}

    void check_signs() {
        for (const WrittenAlternative& alternative : reading_.alternatives) {
            for (const std::uint32_t index : alternative.symbols) {
                if (is_presumed_terminal(reading_, reading_.occurrences[index]) && check_sign(alternative, index)) {
                    break;
                }
            }
        }
    }

private:
    /// `runner_up` is the decision and its other value, if there is one.
    template <typename... RunnerUp>
    void report(GuessKind kind, Range range, std::string_view terminal, std::vector<Edit> repair,
                RunnerUp... runner_up) {
        const auto known = std::find_if(doubts_.guesses.begin(), doubts_.guesses.end(),
                                        [&](const Guess& guess) { return guess.kind == kind; });
        if (known == doubts_.guesses.end()) {
            doubts_.raise({kind, range, reading_.source.text_of(range), "", std::move(repair), "",
                           terminal.empty() ? "" : "%terminals " + std::string(terminal)},
                          std::move(runner_up)...);
        } else {
            known->repair.insert(known->repair.end(), repair.begin(), repair.end());
        }
    }

    /// Returns whether the rest of the alternative is accounted for.
    bool check_sign(const WrittenAlternative& alternative, std::uint32_t index) {
        const Range range = reading_.occurrences[index].range;
        const std::string& name = reading_.grammar.name(reading_.occurrences[index].symbol);
        if (is_name_character(code_point_at(name, 0).value) && name.find('-') == std::string::npos) {
            return false;
        }
        const Line& line = reading_.source.line(range.begin.line);
        const std::string_view rest =
            trim(std::string_view(line.text).substr(range.begin.column, line.comment - range.begin.column));
        const auto sign = [&](std::size_t size) {
            return range_on(range.begin.line, range.begin.column, range.begin.column + size);
        };
        const bool follows_space = range.begin.column == 0 || line.text[range.begin.column - 1] == ' ' ||
                                   line.text[range.begin.column - 1] == '\t';
        const bool precedes_variable = index < alternative.symbols.back() &&
                                       reading_.occurrences[index + 1].symbol.is_variable() &&
                                       reading_.is_defined(reading_.occurrences[index + 1].symbol.index()) &&
                                       !is_letter_name(reading_.grammar.name(reading_.occurrences[index + 1].symbol));
        if (follows_space && !precedes_variable && is_comment_of_other_notation(rest)) {
            const Range mark = sign(rest[0] == '#' || rest[0] == '%' ? 1 : 2);
            report(GuessKind::maybe_comment, mark, name, {{sign(0), "// "}}, &Dialect::comment,
                   reading_.source.text_of(mark));
        } else if (const std::size_t arrow = arrow_size(rest);
                   arrow > 0 && starts_second_rule(alternative, index, rest.substr(0, arrow))) {
            const Range head = reading_.occurrences[index - 1].range;
            const Occurrence& before = reading_.occurrences[index - 2];
            const bool is_separator =
                reading_.grammar.name(before.symbol) == "," || reading_.grammar.name(before.symbol) == ";";
            report(GuessKind::maybe_second_rule, head, name,
                   {{{is_separator ? before.range.begin : before.range.end, head.begin},
                     std::string(reading_.source.line_ending())}});
        } else if (alternative.symbols.size() <= 8 &&
                   (alternative.is_expression ? name == "..." || name == "…"
                                              : is_ellipsis(reading_.source.text_of(alternative.range)))) {
            report(GuessKind::maybe_ellipsis, alternative.range, name, written_out(reading_, alternative));
        } else {
            return false;
        }
        return true;
    }

    static bool is_comment_of_other_notation(std::string_view rest) {
        const std::size_t mark = rest.starts_with("--") ? 2 : 1;
        if (mark == 1 && !rest.starts_with('#') && !rest.starts_with('%')) {
            return false;
        }
        // Prose, not symbols: its first letters spell a word.
        const Spelling prose(trim(rest.substr(mark, 40)));
        const std::uint32_t end = prose.skip_while(0, [](char32_t c) { return is_letter(c) || c == ' ' || c == '\''; });
        const std::string text(prose.slice(0, end));
        return end >= 4 && (is_lower(prose.at(2)) || is_lower(prose.at(3))) && is_pronounceable(text) &&
               rest.find('|') == std::string_view::npos;
    }

    /// In `S → aA, A → b` a variable stands before the arrow, and something before that variable.
    bool starts_second_rule(const WrittenAlternative& alternative, std::uint32_t index, std::string_view arrow) const {
        if (index < alternative.symbols.front() + 2 ||
            reading_.source.text_of(reading_.rules[alternative.written_rule].arrow) != arrow) {
            return false;
        }
        const Symbol head = reading_.occurrences[index - 1].symbol;
        const std::string& before = reading_.grammar.name(reading_.occurrences[index - 2].symbol);
        return head.is_variable() && (before == "," || before == ";" || !reading_.is_defined(head.index()));
    }

    /// `…` as an alternative, or a range such as `[a-z]` or `0..9`.
    static bool is_ellipsis(std::string_view text) {
        if (text.size() > 2 && text.front() == '[' && text.back() == ']') {
            text = text.substr(1, text.size() - 2);
        }
        const bool is_range = text == "a-z" || text == "A-Z" || text == "0-9" || text == "1-9" || text == "a-zA-Z";
        return is_range || text.find("..") != std::string_view::npos || text.find("…") != std::string_view::npos ||
               text == "\\dots" || text == "\\ldots" || text == "\\cdots";
    }

    const Reading& reading_;
    Doubts& doubts_;
};

} // namespace

void doubt_patterns(const Reading& reading, Doubts& doubts) {
    for (const Occurrence& occurrence :
         reading.has_expressions() ? reading.occurrences : std::span<const Occurrence>()) {
        const std::string& name = reading.grammar.name(occurrence.symbol);
        if (occurrence.form == TokenKind::pattern) {
            doubts.raise_once({.kind = GuessKind::opaque_pattern,
                               .range = occurrence.range,
                               .subject = name,
                               .is_likely = false,
                               .confirmation = {{occurrence.range, quote(name)}}});
        }
    }
}

void doubt_signs(const Reading& reading, Doubts& doubts) { ShapeGuesser(reading, doubts).check_signs(); }

} // namespace cfg
